package main

import (
	"fmt"
	"sync"
)

type point struct{ x, y int }

func (p point) sum() int { return p.x + p.y }

func main() {
	var p, q point
	var wg sync.WaitGroup
	wg.Go(func() {
		p.y = 1
	})
	wg.Go(func() {
		q = p
	})
	wg.Wait()
	fmt.Println(q.x)
}
