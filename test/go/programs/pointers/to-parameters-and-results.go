package main

import "fmt"

func double(n int) (result int) { p, r := &n, &result; *p *= 2; *r = n; return }

var total int

func add(p *int) { *p += 5 }

func main() {
	n := 4
	add(&total)
	add(&total)
	fmt.Println(double(n), n, total)
}
