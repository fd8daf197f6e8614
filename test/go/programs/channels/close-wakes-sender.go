package main

import (
	"fmt"
	"time"
)

func main() {
	ch, done := make(chan int), make(chan any)
	go func() { defer func() { done <- recover() }(); ch <- 1 }()
	time.Sleep(10 * time.Millisecond)
	close(ch)
	fmt.Println(<-done)
}
