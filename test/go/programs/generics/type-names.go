package main

import (
	"fmt"
	"time"
)

type Pair[K comparable, V any] struct {
	Key K
	Val V
}
type celsius float64

func MakePair[K comparable, V any](k K, v V) Pair[K, V] { return Pair[K, V]{k, v} }

func main() {
	fmt.Printf("%T\n%#v\n%T\n", MakePair("a", celsius(1)), MakePair(1, MakePair('x', []string{"s"})), MakePair[any, time.Duration])
	_, same := any(MakePair(1, 2)).(Pair[int, int])
	_, other := any(MakePair(1, 2)).(Pair[int, int64])
	fmt.Println(same, other)
}
