package main

import (
	"sync"
)

type point struct{ x, y int }

func (p point) sum() int { return p.x + p.y }

func main() {
	pool := sync.Pool{New: func() any { return new(point) }}
	var wg sync.WaitGroup
	for range 6 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			p := pool.Get().(*point)
			p.x++
			pool.Put(p)
		}()
	}
	wg.Wait()
}
