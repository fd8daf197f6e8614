package main

import "fmt"

var s []int

func main() {
	s = append(s, 1, 2, 3, 4, 5)
	fmt.Println(len(s), cap(s))
	s = append(s, make([]int, 28)...)
	fmt.Println(len(s), cap(s), s[:cap(s)][cap(s)-1])
}
