package main

import "fmt"

const (
	_ = 1 << (10 * iota)
	KB
	MB
	GB
)
const (
	a, b = iota, iota * 10
	c, d
	_, _
	e, f
	g = "text"
	h
	i = iota
)

func main() {
	fmt.Println(KB, MB, GB, a, b, c, d, e, f, g, h, i)
}
