package main

import (
	"fmt"
	"slices"
)

func permute(rest, chosen []int, out *[][]int) {
	if len(rest) == 0 {
		*out = append(*out, slices.Clone(chosen))
	}
	for i, n := range rest {
		permute(append(rest[:i:i], rest[i+1:]...), append(chosen, n), out)
	}
}

func main() {
	var all [][]int
	permute([]int{1, 2, 3}, nil, &all)
	fmt.Println(all)
}
