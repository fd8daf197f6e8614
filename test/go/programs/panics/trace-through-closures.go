package main

import "fmt"

type walker[T any] struct{ items []T }

func (w walker[T]) each(f func(T)) {
	for _, item := range w.items {
		f(item)
	}
}

func main() {
	walker[int]{[]int{1, 0}}.each(func(n int) {
		fmt.Println(
			"ratio",
			10/n,
		)
	})
}
