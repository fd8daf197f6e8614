package main

import "fmt"

type point struct{ X, Y int }
type tagged struct {
	p     point
	label any
	_     float64
}

func main() {
	a, b := tagged{p: point{1, 2}, label: "x"}, tagged{p: point{1, 2}, label: "x"}
	fmt.Println(a == b, &a == &b, a.p == struct{ X, Y int }{1, 2})
	b.label = 'x'
	fmt.Println(a != b, struct{}{} == struct{}{})
}
