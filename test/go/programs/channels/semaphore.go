package main

import (
	"fmt"
	"sync"
	"sync/atomic"
	"time"
)

func main() {
	slots := make(chan struct{}, 3)
	var running, peak, done atomic.Int32
	var wg sync.WaitGroup
	for range 10 {
		wg.Go(func() {
			slots <- struct{}{}
			defer func() { <-slots }()
			if n := running.Add(1); n > 3 {
				peak.Store(n)
			}
			time.Sleep(time.Millisecond)
			running.Add(-1)
			done.Add(1)
		})
	}
	wg.Wait()
	fmt.Println(peak.Load(), done.Load())
}
