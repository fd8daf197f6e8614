package main

import "fmt"

type Base[T any] struct{ value T }

func (b Base[T]) Get() T   { return b.value }
func (b *Base[T]) Set(v T) { b.value = v }

type Logged[T any] struct {
	Base[[]T]
	writes int
}
type Store[T any] interface {
	Get() T
	Set(T)
}

func reset[T any](s Store[T]) T { old := s.Get(); s.Set(*new(T)); return old }

func main() {
	l := &Logged[int]{}
	l.Set([]int{1})
	fmt.Printf("%+v\n", *l)
	fmt.Println(reset(l), l.Base.value == nil)
}
