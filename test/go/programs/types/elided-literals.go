package main

import "fmt"

type point struct{ x, y int }

func main() {
	ps := []*point{{1, 2}, {y: 3}}
	byPoint := map[point][]point{{1, 1}: {{2, 2}}}
	byName := map[string]*[]int{"a": {1, 2}}
	fmt.Println(*ps[1], byPoint, *byName["a"], ps[0] == &point{1, 2})
}
