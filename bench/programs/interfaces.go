package main

import "fmt"

type shape interface {
	area() int
	grow(by int)
}

type square struct{ side int }
type oblong struct{ w, h int }
type wedge struct{ base, height int }

func (s *square) area() int   { return s.side * s.side }
func (s *square) grow(by int) { s.side = (s.side + by) % 100 }
func (o *oblong) area() int   { return o.w * o.h }
func (o *oblong) grow(by int) { o.w = (o.w + by) % 100 }
func (w wedge) area() int     { return w.base * w.height / 2 }
func (w wedge) grow(int)      {}

func main() {
	var shapes []shape
	for i := 0; i < 300; i++ {
		shapes = append(shapes, &square{i}, &oblong{i, 3}, wedge{i, 5})
	}
	total, wedges := 0, 0
	for round := 0; round < 15000; round++ {
		for _, s := range shapes {
			s.grow(round % 3)
			total += s.area()
			if _, ok := s.(wedge); ok {
				wedges++
			}
		}
	}
	fmt.Println(total, wedges)
}
