package main

import (
	"fmt"
	"sync/atomic"
	"time"
)

func main() {
	var ready atomic.Bool
	message := ""
	go func() {
		message = "done"
		ready.Store(true)
	}()
	for !ready.Load() {
		time.Sleep(5 * time.Millisecond)
	}
	fmt.Println(message)
}
