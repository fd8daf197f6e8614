package main

import "fmt"

func pair() (int, string) { return 1, "a" }

func main() {
	var a, b any
	a, b = pair()
	var found any
	a, found = map[int]float64{1: 2.5}[1]
	ch := make(chan any, 1)
	ch <- 'x'
	m := map[any]any{}
	m[1] = [1]int{2}
	fmt.Printf("%T %T %T %T %v %v\n", a, b, found, <-ch, m, append([]any{}, 1, nil, "s"))
}
