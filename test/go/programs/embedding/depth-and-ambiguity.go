package main

import "fmt"

type A struct{ id int }

func (A) Name() string { return "A" }

type B struct{ id int }

func (B) Name() string { return "B" }

type Deep struct{ A }
type Shallow struct {
	Deep
	B
}
type Tie struct {
	A
	B
}
type Hidden struct {
	A
	Name string
}

func main() {
	s := Shallow{Deep{A{1}}, B{2}}
	fmt.Println(s.id, s.Name(), s.Deep.id)
	for _, v := range []any{s, Tie{}, Hidden{}} {
		_, ok := v.(interface{ Name() string })
		fmt.Println(ok)
	}
}
