package main

import "fmt"

type inner struct {
	n [2]int
	s []int
}
type outer struct {
	in inner
	p  *inner
}

func main() {
	a := outer{inner{s: []int{1}}, &inner{}}
	b := a
	b.in.n[0], b.in.s[0], b.p.n[1] = 1, 2, 3
	fmt.Println(a.in, *a.p, b.in)
}
