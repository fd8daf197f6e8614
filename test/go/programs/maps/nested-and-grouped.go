package main

import (
	"fmt"
	"strings"
)

func main() {
	groups := map[int][]string{}
	nested := map[byte]map[int]int{}
	for _, w := range strings.Fields("go gopher run rune go") {
		groups[len(w)] = append(groups[len(w)], w)
		if nested[w[0]] == nil {
			nested[w[0]] = map[int]int{}
		}
		nested[w[0]][len(w)]++
	}
	fmt.Println(groups, nested, nested['z'][3])
}
