package main

import (
	"fmt"
	"iter"
)

func naturals(yield func(int) bool) {
	defer fmt.Println("released")
	for i := 0; yield(i); i++ {
	}
}

func main() {
	next, stop := iter.Pull(naturals)
	for range 3 {
		fmt.Println(next())
	}
	stop()
	fmt.Println(next())
	stop()
}
