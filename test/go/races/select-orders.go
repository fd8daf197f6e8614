package main

import (
	"fmt"
)

func main() {
	a, b := make(chan int), make(chan int)
	n := 0
	go func() {
		n = 1
		b <- 0
	}()
	select {
	case <-a:
	case <-b:
	}
	fmt.Println(n)
}
