package main

import (
	"sync"
)

type point struct{ x, y int }

func (p point) sum() int { return p.x + p.y }

func main() {
	var p point
	y := &p.y
	var wg sync.WaitGroup
	wg.Go(func() {
		*y = 1
	})
	wg.Go(func() {
		p.y = 2
	})
	wg.Wait()
}
