package main

import (
	"fmt"
	"iter"
)

func countdown(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		defer fmt.Println("cleanup")
		for ; n > 0; n-- {
			if !yield(n) {
				fmt.Println("stopped")
				return
			}
		}
	}
}
func twice(yield func() bool) { _ = yield() && yield() }

func main() {
	for n := range countdown(2) {
		fmt.Println(n)
	}
	for n := range countdown(9) {
		if n == 8 {
			continue
		}
		if n == 6 {
			break
		}
		fmt.Println(n)
	}
	for range twice {
		fmt.Println("tick")
	}
}
