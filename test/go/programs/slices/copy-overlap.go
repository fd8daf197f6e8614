package main

import "fmt"

type pair struct{ a, b int }

func main() {
	s := []int{1, 2, 3, 4, 5}
	fmt.Println(copy(s[1:], s), s)
	fmt.Println(copy(s, s[3:]), s, copy(nothing(), s))
	p := []pair{{1, 1}, {2, 2}, {3, 3}}
	last := &p[2]
	copy(p[1:], p)
	p[0].a = 9
	fmt.Println(p, *last)
}
func nothing() []int {
	return nil
}
