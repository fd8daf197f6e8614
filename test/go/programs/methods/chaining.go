package main

import "fmt"

type query struct {
	parts [3]string
	n     int
}

func (q query) with(s string) query  { q.parts[q.n] = s; q.n++; return q }
func (q *query) add(s string) *query { *q = q.with(s); return q }

func main() {
	base := query{}.with("a")
	left, right := base.with("l"), base.with("r")
	base.add("x").add("y")
	fmt.Println(base, left, right)
}
