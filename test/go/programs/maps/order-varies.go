package main

import (
	"fmt"
	"maps"
	"slices"
)

func main() {
	m := map[int]int{}
	for i := range 20 {
		m[i] = i
	}
	firsts := map[int]bool{}
	for range 200 {
		for k := range m {
			firsts[k] = true
			break
		}
	}
	fmt.Println(len(firsts) > 1, slices.Sorted(maps.Keys(m))[:3])
}
