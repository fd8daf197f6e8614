package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
)

type Set[T comparable] = map[T]struct{}
type Pair[A, B any] struct {
	a A
	b B
}
type Named[V any] = Pair[string, V]

func keys[T cmp.Ordered](s Set[T]) []T { return slices.Sorted(maps.Keys(s)) }

func main() {
	s := Set[string]{"b": {}, "a": {}}
	fmt.Printf("%T %v %T\n", s, keys(s), Named[int]{"n", 1})
}
