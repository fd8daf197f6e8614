package main

import (
	"fmt"
	"strings"
)

type op func(int, int) int

func (f op) twice(n int) int { return f(f(n, n), n) }
func compose(fs ...func(string) string) func(string) string {
	return func(s string) string {
		for _, f := range fs {
			s = f(s)
		}
		return s
	}
}

func main() {
	ops := map[string]op{"+": func(a, b int) int { return a + b }, "*": func(a, b int) int { return a * b }}
	fmt.Println(ops["+"].twice(2), ops["*"].twice(3), ops["-"] == nil, compose(strings.TrimSpace, strings.ToUpper)(" go "))
	fmt.Printf("%T %T %T\n", ops["+"], compose, fmt.Printf)
}
