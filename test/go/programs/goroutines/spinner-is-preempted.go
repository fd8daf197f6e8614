package main

import (
	"fmt"
	"sync/atomic"
	"time"
)

func main() {
	var stop atomic.Bool
	done := make(chan bool)
	go func() {
		for {
		}
	}()
	go func() {
		for !stop.Load() {
		}
		done <- true
	}()
	time.Sleep(5 * time.Millisecond)
	stop.Store(true)
	fmt.Println(<-done)
}
