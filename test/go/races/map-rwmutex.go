package main

import (
	"fmt"
	"sync"
)

func main() {
	m := map[int]int{}
	var mu sync.RWMutex
	var wg sync.WaitGroup
	for i := range 6 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			mu.Lock()
			m[i] = i
			mu.Unlock()
			mu.RLock()
			_ = m[0]
			mu.RUnlock()
		}()
	}
	wg.Wait()
	fmt.Println(len(m))
}
