package main

import "fmt"

var ints []int
var octets []byte
var words []string
var triples [][3]int32

func watch[T any](s *[]T, n int) {
	var zero T
	for range n {
		before := cap(*s)
		*s = append(*s, zero)
		if cap(*s) != before {
			fmt.Print(cap(*s), " ")
		}
	}
	fmt.Println()
}

func main() {
	watch(&ints, 3000)
	watch(&octets, 3000)
	watch(&words, 1000)
	watch(&triples, 600)
}
