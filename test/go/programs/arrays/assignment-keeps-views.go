package main

import "fmt"

func main() {
	a := [3]int{1, 2, 3}
	view, first := a[:], &a[0]
	a = [3]int{7, 8, 9}
	fmt.Println(view, *first)
	p := &a
	*p = [3]int{a[2], a[1], a[0]}
	fmt.Println(view, *first, p, len(p), p[1:])
}
