package main

import "fmt"

type Lesser[T any] interface{ Less(T) bool }
type Tree[T Lesser[T]] struct {
	left, right *Tree[T]
	value       T
}

func (t *Tree[T]) Insert(v T) *Tree[T] {
	switch {
	case t == nil:
		return &Tree[T]{value: v}
	case v.Less(t.value):
		t.left = t.left.Insert(v)
	default:
		t.right = t.right.Insert(v)
	}
	return t
}
func (t *Tree[T]) List() []T {
	if t == nil {
		return nil
	}
	return append(append(t.left.List(), t.value), t.right.List()...)
}

type word string

func (w word) Less(o word) bool { return len(w) < len(o) }

func main() {
	var t *Tree[word]
	for _, w := range []word{"three", "a", "four", "to"} {
		t = t.Insert(w)
	}
	fmt.Println(t.List())
}
