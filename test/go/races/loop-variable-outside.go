package main

import (
	"sync"
)

func main() {
	var wg sync.WaitGroup
	out := make(chan int, 4)
	var i int
	for i = 0; i < 4; i++ {
		wg.Go(func() { out <- i })
	}
	wg.Wait()
}
