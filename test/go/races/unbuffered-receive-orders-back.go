package main

import (
	"fmt"
)

func main() {
	c := make(chan int)
	message := ""
	go func() {
		message = "hi"
		<-c
	}()
	c <- 0
	fmt.Println(message)
}
