package main

import (
	"fmt"
	"sync"
	"sync/atomic"
	"time"
)

func main() {
	var once sync.Once
	var wg sync.WaitGroup
	var ready bool
	var saw atomic.Int64
	for range 5 {
		wg.Go(func() {
			once.Do(func() { time.Sleep(time.Millisecond); fmt.Println("setup"); ready = true })
			if ready {
				saw.Add(1)
			}
		})
	}
	wg.Wait()
	fmt.Println(saw.Load())
}
