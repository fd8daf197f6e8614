package main

import (
	"fmt"
	"sync"
)

func main() {
	all := make([]int, 6)
	left, right := all[:3], all[3:]
	var wg sync.WaitGroup
	wg.Go(func() {
		for i := range left {
			left[i] = 1
		}
	})
	wg.Go(func() {
		for i := range right {
			right[i] = 2
		}
	})
	wg.Wait()
	fmt.Println(all)
}
