package main

import (
	"fmt"
	"sync"
)

type point struct{ x, y int }

func (p point) sum() int { return p.x + p.y }

func main() {
	p := &point{1, 2}
	got := 0
	var wg sync.WaitGroup
	wg.Go(func() {
		*p = point{3, 4}
	})
	wg.Go(func() {
		got = p.x
	})
	wg.Wait()
	fmt.Println(got > 0)
}
