package main

import (
	"fmt"
	"runtime"
	"sync"
)

type counter struct {
	mu sync.Mutex
	n  map[string]int
}

func (c *counter) inc(k string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	v := c.n[k]
	runtime.Gosched()
	c.n[k] = v + 1
}

func main() {
	c := counter{n: map[string]int{}}
	var wg sync.WaitGroup
	for i := range 20 {
		wg.Go(func() {
			for range 50 {
				c.inc([]string{"even", "odd"}[i%2])
			}
		})
	}
	wg.Wait()
	fmt.Println(c.n)
}
