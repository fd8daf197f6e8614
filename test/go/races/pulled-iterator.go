package main

import (
	"fmt"
	"iter"
)

func main() {
	n := 0
	next, stop := iter.Pull(func(yield func(int) bool) {
		for yield(n) {
			n++
		}
	})
	defer stop()
	for range 3 {
		next()
		n++
	}
	fmt.Println(n)
}
