package main

import (
	"sync"
)

func main() {
	var table []int
	var wg sync.WaitGroup
	for range 3 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			if table == nil {
				table = []int{1}
			}
		}()
	}
	wg.Wait()
}
