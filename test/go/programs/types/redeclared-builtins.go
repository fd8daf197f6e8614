package main

import "fmt"

type int string

func len(s int) int { return s + "!" }

const nil = 7

func main() {
	var x int = "text"
	new := func() int { return "made" }
	iota := 2
	fmt.Printf("%T %v %v %v\n", x, len(x), new(), nil+iota)
}
