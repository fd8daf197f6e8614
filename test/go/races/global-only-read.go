package main

import (
	"fmt"
	"sync"
)

var limit int

func main() {
	limit = 7
	results := make([]int, 3)
	var wg sync.WaitGroup
	for i := range 3 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			results[i] = limit * i
		}()
	}
	wg.Wait()
	fmt.Println(results)
}
