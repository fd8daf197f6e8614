package main

import "fmt"

type box struct{ n [2]int }

var global box

func get() box              { return global }
func keep(b box) func() int { return func() int { return b.n[0] } }
func both(a, b box) int     { a.n[0]++; global.n[0] = 50; return a.n[0] + b.n[0] }

func main() {
	b := get()
	b.n[0] = 1
	read := keep(b)
	b.n[0] = 2
	fmt.Println(global, read())
	fmt.Println(both(global, global))
}
