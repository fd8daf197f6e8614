package main

import (
	"fmt"
	"sync"
)

type point struct{ x, y int }

func (p point) sum() int { return p.x + p.y }

func main() {
	c := make(chan *point, 1)
	got := 0
	var wg sync.WaitGroup
	wg.Go(func() {
		p := &point{}
		c <- p
		p.x = 1
	})
	wg.Go(func() {
		got = (<-c).x
	})
	wg.Wait()
	fmt.Println(got < 2)
}
