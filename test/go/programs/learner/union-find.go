package main

import "fmt"

type sets []int

func (s sets) find(x int) int {
	for s[x] != x {
		x, s[x] = s[x], s[s[x]]
	}
	return x
}

func main() {
	s := make(sets, 7)
	for i := range s {
		s[i] = i
	}
	for _, e := range [][2]int{{0, 1}, {1, 2}, {4, 5}, {2, 5}} {
		s[s.find(e[0])] = s.find(e[1])
	}
	fmt.Println(s.find(0), s.find(3), s)
}
