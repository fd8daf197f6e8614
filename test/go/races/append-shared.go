package main

import (
	"fmt"
	"sync"
)

func main() {
	var all []int
	var wg sync.WaitGroup
	for i := range 4 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			all = append(all, i)
		}()
	}
	wg.Wait()
	fmt.Println(len(all) > 0)
}
