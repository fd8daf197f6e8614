package main

import "fmt"

func describe(prefix string, rest ...int) {
	fmt.Println(prefix, rest, rest == nil, cap(rest))
	if len(rest) > 0 {
		rest[0] = -1
	}
}
func count(all ...any) int      { return len(all) }
func three() (string, int, int) { return "spread", 1, 2 }

func main() {
	s := []int{1, 2}
	describe("none")
	describe("some", s[0], 5)
	describe("slice", s...)
	describe(three())
	mixed := []any{1, "a"}
	fmt.Println(s, count(mixed), count(mixed...), count(nil), count(nil...), count(three()))
}
