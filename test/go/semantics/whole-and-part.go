package main

import "fmt"

type pair struct{ a, b int }

func main() {
	p, q := pair{1, 2}, pair{3, 4}
	p, p.a = q, 53
	v, w := [2]int{1, 2}, [2]int{5, 6}
	v, v[1] = w, 9
	fmt.Println(p, q, v, w)
}
