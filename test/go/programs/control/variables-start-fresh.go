package main

import "fmt"

func main() {
	for i := range 3 {
		var n int
		var a [2]int
		var s struct{ t string }
		n += i
		a[0] += i
		s.t += "x"
		fmt.Println(n, a, s)
	}
}
