package main

import "fmt"

var table []int
var first = load()

func load() int {
	return table[0]
}

func main() {
	fmt.Println(first)
}
