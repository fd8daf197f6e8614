package main

import "fmt"

var calls int

func grid() [3]int { calls++; return [3]int{} }

func main() {
	var p *[4]string
	const n = len(p) + len("héllo") + len([2]int{})
	var sized [n]bool
	fmt.Println(n, len(sized), cap(p), len(grid()), calls)
	for i := range p {
		fmt.Print(i)
	}
	fmt.Println()
}
