package main

import (
	"fmt"
	"sync"
)

func main() {
	m := map[int]int{1: 10, 2: 20}
	out := make([]int, 3)
	var wg sync.WaitGroup
	for i := range 3 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			out[i] = m[i] + len(m)
		}()
	}
	wg.Wait()
	fmt.Println(out)
}
