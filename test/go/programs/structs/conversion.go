package main

import "fmt"

type A struct {
	X int `json:"x"`
	Y []int
}
type B struct {
	X int
	Y []int
}

func main() {
	a := A{1, []int{2}}
	b := B(a)
	b.X = 5
	p := (*B)(&a)
	p.X = 9
	fmt.Printf("%v %v %T %T\n", a, b, p, any(*p))
}
