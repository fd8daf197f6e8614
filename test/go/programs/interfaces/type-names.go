package main

import (
	"errors"
	"fmt"
	"io"
)

type list[T any] []T

func main() {
	for _, v := range []any{[]byte{}, 'r', map[string][]*int{}, make(<-chan int), make(chan (<-chan int)), make(chan<- func() error), func(int, ...string) (a, b bool) { return },
		new(any), new(interface {
			B()
			A(int)
		}), struct {
			io.Reader
			x, y int
		}{}, [2]list[error]{}, uintptr(0), errors.New("")} {
		fmt.Printf("%T\n", v)
	}
}
