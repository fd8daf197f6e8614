package main

import (
	"fmt"
	"math"
)

func index[T comparable](s []T, v T) int {
	for i := range s {
		if s[i] == v {
			return i
		}
	}
	return -1
}

type point struct{ x, y int }

func main() {
	fmt.Println(index([]point{{1, 2}, {3, 4}}, point{3, 4}), index([]float64{math.NaN()}, math.NaN()), index([]any{1, "a"}, "a"))
	defer func() { fmt.Println(recover()) }()
	index([]any{[]int{}}, any([]int{}))
}
