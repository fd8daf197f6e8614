package main

import "fmt"

func main() {
	first := make(chan int)
	in := first
	for range 100_000 {
		out := make(chan int)
		go func(in, out chan int) { out <- <-in + 1 }(in, out)
		in = out
	}
	first <- 0
	fmt.Println(<-in)
}
