package main

import "fmt"

type Stack[T any] struct{ items []T }

func (s *Stack[T]) Push(v T) { s.items = append(s.items, v) }
func (s *Stack[E]) Pop() (v E, ok bool) {
	if len(s.items) == 0 {
		return
	}
	v, s.items = s.items[len(s.items)-1], s.items[:len(s.items)-1]
	return v, true
}

type point struct{ x, y int }

func main() {
	var s Stack[point]
	p := point{1, 2}
	s.Push(p)
	p.x = 9
	pop := s.Pop
	fmt.Printf("%T %+v\n", s, s)
	fmt.Println(pop())
	fmt.Println(pop())
}
