package main

import (
	"fmt"
	"sync"
)

func main() {
	all := make([]int, 6)
	sum := 0
	var wg sync.WaitGroup
	wg.Go(func() {
		all[4] = 1
	})
	wg.Go(func() {
		for i := range all {
			sum += i
		}
	})
	wg.Wait()
	fmt.Println(sum)
}
