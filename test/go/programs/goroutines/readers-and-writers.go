package main

import (
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"
)

func main() {
	var mu sync.RWMutex
	var a, b int
	var torn atomic.Bool
	var wg sync.WaitGroup
	for range 4 {
		wg.Go(func() {
			for range 20 {
				mu.Lock()
				a++
				runtime.Gosched()
				b++
				mu.Unlock()
			}
		})
		wg.Go(func() {
			for range 20 {
				mu.RLock()
				if a != b {
					torn.Store(true)
				}
				mu.RUnlock()
			}
		})
	}
	wg.Wait()
	fmt.Println(a, b, torn.Load())
}
