package main

import "fmt"

func main() {
	var at struct {
		i int
		r rune
	}
	for at.i, at.r = range "aé!" {
	}
	out := make([]string, 2)
	i := 0
	for i, out[i] = range []string{"x", "y"} {
	}
	var boxed any
	for _, boxed = range []int{4, 5} {
	}
	fmt.Printf("%v %q %v\n", at, out, boxed)
}
