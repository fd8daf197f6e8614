package main

import "fmt"

func pair() (func(), func() int) { n := 0; return func() { n++ }, func() int { return n } }

func main() {
	inc, get := pair()
	_, other := pair()
	inc()
	inc()
	var fib func(int) int
	fib = func(n int) int {
		if n < 2 {
			return n
		}
		return fib(n-1) + fib(n-2)
	}
	fmt.Println(get(), other(), fib(15))
}
