package main

import "fmt"

type point struct{ x int }

func (p point) show()  { fmt.Println("value", p.x) }
func (p *point) live() { fmt.Println("pointer", p.x) }

func main() {
	n, p := 1, point{1}
	defer fmt.Println("argument", n, p)
	defer func() { fmt.Println("closure", n) }()
	defer p.show()
	defer p.live()
	for i := range 2 {
		defer fmt.Println("loop", i)
	}
	n, p.x = 2, 2
}
