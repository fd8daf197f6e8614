package main

import "fmt"

func main() {
	defer fmt.Println("never")
	ch := make(chan int)
	fmt.Println("sending")
	ch <- 1
}
