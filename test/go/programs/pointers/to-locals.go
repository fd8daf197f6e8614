package main

import "fmt"

func counter() *int     { n := 10; return &n }
func swap(a, b *string) { *a, *b = *b, *a }

func main() {
	p, q := counter(), counter()
	*p++
	pp := &p
	**pp *= 2
	*pp = q
	x, y := "x", "y"
	swap(&x, &y)
	fmt.Println(*p, p == q, x, y, &x == &x, &*q == q)
}
