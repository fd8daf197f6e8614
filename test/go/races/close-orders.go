package main

import (
	"fmt"
	"sync"
)

func main() {
	done := make(chan struct{})
	config := ""
	go func() {
		config = "set"
		close(done)
	}()
	out := make([]string, 3)
	var wg sync.WaitGroup
	for i := range 3 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			<-done
			out[i] = config
		}()
	}
	wg.Wait()
	fmt.Println(out)
}
