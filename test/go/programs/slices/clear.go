package main

import "fmt"

type point struct{ x, y int }

func main() {
	s := []point{{1, 2}, {3, 4}, {5, 6}}
	p := &s[1]
	clear(s[1:])
	s[2].x = 1
	words := []string{"a", "b"}
	clear(words)
	fmt.Printf("%v %v %q\n", s, *p, words)
}
