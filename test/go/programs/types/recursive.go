package main

import "fmt"

type Nested []Nested
type Dir map[string]Dir
type Step func() Step
type Link *Link

func main() {
	var l Link
	l = &l
	n := 0
	var step Step
	step = func() Step {
		if n++; n < 3 {
			return step
		}
		return nil
	}
	for s := step; s != nil; s = s() {
	}
	fmt.Println(Nested{{}, {{}, nil}}, Dir{"a": {"b": nil}}, **l == l, n)
}
