package main

import "fmt"

type stack []int

func (s *stack) push(n int)    { *s = append(*s, n) }
func (s *stack) pop() int      { n := (*s)[len(*s)-1]; *s = (*s)[:len(*s)-1]; return n }
func (s stack) lostPush(n int) { s = append(s, n) }

type vec [2]float64

func (v vec) scaled(k float64) vec { v[0] *= k; v[1] *= k; return v }
func (v *vec) flip()               { v[0], v[1] = v[1], v[0] }

func main() {
	var s stack
	s.push(1)
	s.push(2)
	s.lostPush(3)
	top := s.pop()
	v := vec{1, 2}
	w := v.scaled(3)
	v.flip()
	fmt.Println(top, s, v, w)
}
