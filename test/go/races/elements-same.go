package main

import (
	"fmt"
	"sync"
)

func main() {
	best := make([]int, 2)
	var wg sync.WaitGroup
	for i := range 4 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			best[i%2] = i
		}()
	}
	wg.Wait()
	fmt.Println(len(best))
}
