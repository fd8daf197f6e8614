package main

import (
	"sync"
	"time"
)

func main() {
	gate := make(chan int, 2)
	n := 0
	var wg sync.WaitGroup
	for range 2 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			gate <- 1
			time.Sleep(5 * time.Millisecond)
			n++
			time.Sleep(5 * time.Millisecond)
			<-gate
		}()
	}
	wg.Wait()
}
