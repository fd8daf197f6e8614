package main

import "fmt"

func main() {
	var none []int
	empty := []int{}
	fmt.Println(none == nil, empty == nil, none[:0] == nil, empty[:0] == nil, append(none, empty...) == nil, len(none))
	fmt.Printf("%v %v %#v %#v\n", none, empty, none, empty)
	for range none {
		panic("unreachable")
	}
}
