package main

import (
	"fmt"
	"sync"
	"time"
)

func main() {
	var wg sync.WaitGroup
	start := time.Now()
	for _, n := range []int{3, 1, 2} {
		wg.Go(func() { time.Sleep(time.Duration(n) * 150 * time.Millisecond); fmt.Println(n) })
	}
	wg.Wait()
	fmt.Println(time.Since(start) >= 450*time.Millisecond)
}
