package main

import "fmt"

type point struct{ x, y int }

func main() {
	p := point{1, 2}
	x := &p.x
	p = point{p.y, p.x}
	fmt.Println(p, *x)
	q := &p
	*q = point{y: q.x}
	fmt.Println(p, *x)
}
