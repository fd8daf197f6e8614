package main

import (
	"fmt"
	"sync"
)

func main() {
	base := []int{1}
	out := make([][]int, 2)
	var wg sync.WaitGroup
	for i := range 2 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			out[i] = append(base, i)
		}()
	}
	wg.Wait()
	fmt.Println(out)
}
