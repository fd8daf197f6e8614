package main

import (
	"fmt"
	"sync"
)

func main() {
	var once sync.Once
	var table []int
	out := make([]int, 4)
	var wg sync.WaitGroup
	for i := range 4 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			once.Do(func() { table = []int{1, 2, 3, 4} })
			out[i] = table[i]
		}()
	}
	wg.Wait()
	fmt.Println(out)
}
