package main

import (
	"fmt"
	"time"
)

func main() {
	done := make(chan bool, 1)
	n := 0
	go func() {
		n = 1
		time.Sleep(time.Second)
		done <- true
	}()
	select {
	case <-done:
	case <-time.After(20 * time.Millisecond):
	}
	fmt.Println(n)
}
