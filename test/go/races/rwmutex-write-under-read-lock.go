package main

import (
	"sync"
	"time"
)

func main() {
	n := 0
	var mu sync.RWMutex
	var wg sync.WaitGroup
	wg.Go(func() {
		mu.RLock()
		n++
		mu.RUnlock()
	})
	wg.Go(func() {
		time.Sleep(5 * time.Millisecond)
		mu.RLock()
		n++
		mu.RUnlock()
	})
	wg.Wait()
}
