package main

import (
	"fmt"
	"sync"
)

type point struct{ x, y int }

func (p point) sum() int { return p.x + p.y }

func main() {
	c := make(chan *point, 1)
	var wg sync.WaitGroup
	wg.Go(func() {
		p := &point{}
		p.x = 1
		c <- p
	})
	wg.Go(func() {
		p := <-c
		p.x++
		fmt.Println(p.x)
	})
	wg.Wait()
}
