package main

import "fmt"

type key struct {
	name string
	n    int
	p    *int
	_    int
}

func main() {
	a, b := new(int), new(int)
	m := map[key]int{}
	k := key{name: "x", p: a}
	m[k]++
	k.p = b
	m[k]++
	m[key{name: "x", p: a}]++
	for k := range m {
		k.n = 5
	}
	fmt.Println(len(m), m[key{name: "x", p: a}], m[k])
}
