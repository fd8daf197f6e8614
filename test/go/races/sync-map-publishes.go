package main

import (
	"fmt"
	"sync"
	"time"
)

func main() {
	var m sync.Map
	var wg sync.WaitGroup
	wg.Go(func() {
		note := new(string)
		*note = "hi"
		m.Store(1, note)
	})
	wg.Go(func() {
		for {
			if v, ok := m.Load(1); ok {
				fmt.Println(*v.(*string))
				return
			}
			time.Sleep(5 * time.Millisecond)
		}
	})
	wg.Wait()
}
