package main

import "fmt"

func depth(n int, bottom chan<- bool) int {
	if n == 0 {
		bottom <- true
		return 0
	}
	return depth(n-1, bottom) + 1
}

func main() {
	bottom, result := make(chan bool), make(chan int)
	go func() { result <- depth(1_000_000, bottom) }()
	fmt.Println(<-bottom, <-result)
}
