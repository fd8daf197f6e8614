package main

import (
	"sync"
)

func main() {
	all, spare := make([]int, 6), make([]int, 6)
	var wg sync.WaitGroup
	wg.Go(func() {
		all[2] = 1
	})
	wg.Go(func() {
		copy(spare, all)
	})
	wg.Wait()
}
