package main

import "fmt"

func fib(n int) int {
	if n < 2 {
		return n
	}
	return fib(n-1) + fib(n-2)
}

func queens(n, row int, cols, up, down []bool) int {
	if row == n {
		return 1
	}
	total := 0
	for c := 0; c < n; c++ {
		if cols[c] || up[row+c] || down[row-c+n] {
			continue
		}
		cols[c], up[row+c], down[row-c+n] = true, true, true
		total += queens(n, row+1, cols, up, down)
		cols[c], up[row+c], down[row-c+n] = false, false, false
	}
	return total
}

func main() {
	n := 11
	fmt.Println(fib(35), queens(n, 0, make([]bool, n), make([]bool, 2*n), make([]bool, 2*n+1)))
}
