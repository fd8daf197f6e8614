package main

import "fmt"

func main() {
	a, b := 1, 2
	p, show := &a, func() int { return b }
	a, c := b, a
	b, d := 10, b
	fmt.Println(*p, show(), c, d)
}
