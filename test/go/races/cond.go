package main

import (
	"fmt"
	"sync"
)

func main() {
	var mu sync.Mutex
	cond := sync.NewCond(&mu)
	var queue []int
	var wg sync.WaitGroup
	wg.Go(func() {
		mu.Lock()
		queue = append(queue, 1)
		mu.Unlock()
		cond.Signal()
	})
	wg.Go(func() {
		mu.Lock()
		for len(queue) == 0 {
			cond.Wait()
		}
		fmt.Println(queue[0])
		mu.Unlock()
	})
	wg.Wait()
}
