package main

import "fmt"

func main() {
	m := map[string]int{"a": 1}
	m["b"]++
	m["a"] += 4
	v, ok := m["zzz"]
	delete(m, "missing")
	fmt.Println(m, len(m), v, ok)
	alias := m
	clear(alias)
	var none map[string]int
	delete(none, "a")
	clear(none)
	fmt.Println(m, none, none["a"], len(none), none == nil)
}
