package main

import "fmt"

func wrap[T any](v T) any { type box struct{ v T }; return box{v} }
func marker[T any]() any  { type mark struct{}; return mark{} }

func main() {
	fmt.Printf("%T %T\n", wrap(1), marker[string]())
	fmt.Println(wrap(1) == wrap(1), marker[int]() == marker[int](), marker[int]() == marker[uint]())
}
