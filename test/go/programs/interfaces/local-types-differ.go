package main

import "fmt"

func first() any  { type t struct{}; return t{} }
func second() any { type t struct{}; return t{} }

type alias = struct{ n int }

func main() {
	fmt.Printf("%T %T %v %v\n", first(), second(), first() == second(), first() == first())
	fmt.Println(any(alias{1}) == any(struct{ n int }{1}))
}
