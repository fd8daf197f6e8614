package main

import (
	"fmt"
)

func main() {
	n := 1
	done := make(chan int)
	go func() { done <- n }()
	n++
	fmt.Println(<-done > 0)
}
