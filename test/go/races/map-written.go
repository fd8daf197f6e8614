package main

import (
	"sync"
	"time"
)

func main() {
	m := map[int]int{}
	var wg sync.WaitGroup
	wg.Go(func() {
		m[1] = 1
	})
	wg.Go(func() {
		time.Sleep(5 * time.Millisecond)
		m[2] = 2
	})
	wg.Wait()
}
