package main

import "fmt"

func zero(a [3]int) [3]int { a[0] = 0; return a }

func main() {
	a := [3]int{1, 2, 3}
	b := a
	b[1] = 20
	c := zero(a)
	var boxed any = a
	a[2] = 30
	fmt.Println(a, b, c, boxed, a == b, boxed == [3]int{1, 2, 3})
}
