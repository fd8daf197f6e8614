package main

import (
	"fmt"
	"sync"
)

func main() {
	sums := make([]int, 2)
	last := 0
	var wg sync.WaitGroup
	for i := range 2 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			for k := range 200_000 {
				sums[i] += k
			}
			last = i
		}()
	}
	wg.Wait()
	fmt.Println(last < 2)
}
