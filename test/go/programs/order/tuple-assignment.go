package main

import "fmt"

func main() {
	s := []int{0, 0, 0}
	i := 0
	i, s[i] = 1, 5
	s[0], s[0] = s[0]+1, s[0]+2
	a, b, c := 1, 2, 3
	a, b, c = b, c, a
	old := s
	s, s[1] = nil, 9
	fmt.Println(i, old, s, a, b, c)
}
