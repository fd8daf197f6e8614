package main

import (
	"fmt"
)

type point struct{ x, y int }

func (p point) sum() int { return p.x + p.y }

func main() {
	jobs, results := make(chan *point, 4), make(chan *point, 4)
	for range 3 {
		go func() {
			for p := range jobs {
				p.y = p.x * 2
				results <- p
			}
		}()
	}
	go func() {
		for i := range 50 {
			jobs <- &point{x: i}
		}
		close(jobs)
	}()
	total := 0
	for range 50 {
		total += (<-results).sum()
	}
	fmt.Println(total)
}
