package main

import (
	"sync"
	"time"
)

func main() {
	m := map[int]bool{1: true, 2: true}
	n := 0
	var wg sync.WaitGroup
	wg.Go(func() {
		time.Sleep(5 * time.Millisecond)
		delete(m, 1)
	})
	wg.Go(func() {
		for range m {
			n++
		}
	})
	wg.Wait()
}
