package main

import (
	"fmt"
	"strconv"
	"sync"
)

func main() {
	var err error
	var wg sync.WaitGroup
	for range 2 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			_, err = strconv.Atoi("x")
		}()
	}
	wg.Wait()
	fmt.Println(err != nil)
}
