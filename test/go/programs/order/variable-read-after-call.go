package main

import "fmt"

func bump(p *int) int { *p++; return *p }

func main() {
	n := 1
	fmt.Println(n, bump(&n), n)
	sum := n + bump(&n)
	list := []int{n, bump(&n)}
	fmt.Println(sum, list)
}
