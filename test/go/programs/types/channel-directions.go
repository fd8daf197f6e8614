package main

import "fmt"

func produce(out chan<- int) { out <- 1; close(out) }

type Source <-chan int

func main() {
	ch := make(chan int, 1)
	produce(ch)
	var s Source = ch
	_, both := any((<-chan int)(ch)).(chan int)
	fmt.Printf("%T %d %v\n", s, <-s, both)
}
