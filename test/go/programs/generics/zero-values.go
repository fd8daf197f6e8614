package main

import "fmt"

func zero[T any]() T { var z T; return z }
func show[T any]()   { fmt.Printf("%T %#v %v\n", zero[T](), *new(T), make([]T, 1)) }

func main() {
	show[int]()
	show[string]()
	show[*int]()
	show[[2]bool]()
	show[struct{ A []int }]()
	show[error]()
	show[map[int]int]()
}
