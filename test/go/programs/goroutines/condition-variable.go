package main

import (
	"fmt"
	"sync"
)

func main() {
	var mu sync.Mutex
	changed := sync.NewCond(&mu)
	turn := 0
	var wg sync.WaitGroup
	for id := 3; id >= 0; id-- {
		wg.Go(func() {
			mu.Lock()
			defer mu.Unlock()
			for turn != id {
				changed.Wait()
			}
			fmt.Println("turn", id)
			turn++
			changed.Broadcast()
		})
	}
	wg.Wait()
}
