package main

import (
	"fmt"
	"sync"
)

func main() {
	var row, spare [4]int
	var wg sync.WaitGroup
	wg.Go(func() {
		row[1] = 5
	})
	wg.Go(func() {
		spare = row
	})
	wg.Wait()
	fmt.Println(spare[0])
}
