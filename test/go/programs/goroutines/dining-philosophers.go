package main

import (
	"fmt"
	"sync"
	"time"
)

func main() {
	var forks [5]sync.Mutex
	var meals [5]int
	var wg sync.WaitGroup
	for i := range forks {
		wg.Go(func() {
			low, high := &forks[min(i, (i+1)%5)], &forks[max(i, (i+1)%5)]
			for range 10 {
				low.Lock()
				high.Lock()
				meals[i]++
				time.Sleep(time.Microsecond)
				high.Unlock()
				low.Unlock()
			}
		})
	}
	wg.Wait()
	fmt.Println(meals)
}
