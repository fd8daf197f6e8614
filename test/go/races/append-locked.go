package main

import (
	"fmt"
	"sync"
)

func main() {
	var all []int
	var mu sync.Mutex
	var wg sync.WaitGroup
	for i := range 4 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			mu.Lock()
			all = append(all, i)
			mu.Unlock()
		}()
	}
	wg.Wait()
	fmt.Println(len(all))
}
