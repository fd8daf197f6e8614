package main

import (
	"fmt"
	"sync"
)

func main() {
	gate := make(chan int, 1)
	n := 0
	var wg sync.WaitGroup
	for range 5 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			gate <- 1
			n++
			<-gate
		}()
	}
	wg.Wait()
	fmt.Println(n)
}
