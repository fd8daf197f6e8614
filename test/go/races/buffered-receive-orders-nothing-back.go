package main

import (
	"fmt"
	"time"
)

func main() {
	c := make(chan int, 1)
	message := ""
	go func() {
		message = "hi"
		<-c
	}()
	c <- 0
	time.Sleep(5 * time.Millisecond)
	fmt.Println(message)
}
