package main

import (
	"fmt"
	"sync"
)

func main() {
	var grid [4][4]int
	var wg sync.WaitGroup
	for i := range 4 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			for j := range 4 {
				grid[i][j] = i + j
			}
		}()
	}
	wg.Wait()
	fmt.Println(grid)
}
