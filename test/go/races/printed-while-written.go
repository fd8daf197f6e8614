package main

import (
	"fmt"
	"sync"
	"time"
)

func main() {
	s := []int{1, 2}
	var wg sync.WaitGroup
	wg.Go(func() {
		s[0] = 5
	})
	wg.Go(func() {
		time.Sleep(5 * time.Millisecond)
		fmt.Println(s)
	})
	wg.Wait()
}
