package main

import (
	"cmp"
	"fmt"
	"slices"
)

func identity[T any](v T) T { return v }
func apply[T any](v T, fs ...func(T) T) T {
	for _, f := range fs {
		v = f(v)
	}
	return v
}
func double[T ~int | ~string](v T) T              { return v + v }
func convert[To, From ~int | ~float64](v From) To { return To(v) }
func chosen() func(string) string                 { return double }

func main() {
	var f func(int) int = identity
	words := []string{"b", "c", "a"}
	slices.SortFunc(words, cmp.Compare)
	fmt.Println(f(1), apply("x", double, identity, double), convert[int](2.9), chosen()("ab"), words)
}
