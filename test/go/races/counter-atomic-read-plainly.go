package main

import (
	"sync"
	"sync/atomic"
	"time"
)

func use(n int64) { kept = n }

var kept int64

func main() {
	var n int64
	var wg sync.WaitGroup
	wg.Go(func() {
		atomic.AddInt64(&n, 1)
	})
	wg.Go(func() {
		time.Sleep(5 * time.Millisecond)
		use(n)
	})
	wg.Wait()
}
