package main

import (
	"fmt"
	"sync"
	"time"
)

func main() {
	m := map[string]int{"a": 1}
	got := 0
	var wg sync.WaitGroup
	wg.Go(func() {
		m["b"] = 2
	})
	wg.Go(func() {
		time.Sleep(5 * time.Millisecond)
		got = m["a"]
	})
	wg.Wait()
	fmt.Println(got)
}
