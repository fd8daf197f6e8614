package main

import (
	"fmt"
	"strconv"
)

func Map[A, B any](s []A, f func(A) B) (out []B) {
	for _, v := range s {
		out = append(out, f(v))
	}
	return
}
func Filter[S ~[]E, E any](s S, keep func(E) bool) (out S) {
	for _, v := range s {
		if keep(v) {
			out = append(out, v)
		}
	}
	return
}
func Reduce[T, R any](s []T, acc R, f func(R, T) R) R {
	for _, v := range s {
		acc = f(acc, v)
	}
	return acc
}

type ids []int

func main() {
	odd := Filter(ids{1, 2, 3}, func(n int) bool { return n%2 == 1 })
	fmt.Printf("%T %q %v\n", odd, Map(odd, strconv.Itoa), Reduce(odd, 0.5, func(a float64, n int) float64 { return a * float64(n) }))
}
