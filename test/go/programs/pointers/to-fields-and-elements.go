package main

import "fmt"

type rec struct {
	n    int
	list [2]string
	in   struct{ f float64 }
}

func main() {
	var r rec
	n, s, f := &r.n, &r.list[1], &r.in.f
	*n, *s, *f = 1, "s", 2.5
	fmt.Println(r, n == &r.n, s == &r.list[1], s == &r.list[0])
	r = rec{n: 7}
	fmt.Println(*n, *s == "", *f, map[*int]bool{n: true}[&r.n])
}
