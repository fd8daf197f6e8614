package main

import (
	"fmt"
)

type point struct{ x, y int }

func (p point) sum() int { return p.x + p.y }

func main() {
	p := point{1, 2}
	done := make(chan int)
	go func(own point) { done <- own.sum() }(p)
	p.x = 9
	fmt.Println(<-done, p)
}
