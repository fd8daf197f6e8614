package main

import "fmt"

type Matrix [2][2]int

func (a Matrix) times(b Matrix) (c Matrix) {
	for i := range 2 {
		for j := range 2 {
			for k := range 2 {
				c[i][j] += a[i][k] * b[k][j]
			}
		}
	}
	return
}

func main() {
	m := Matrix{{1, 0}, {0, 1}}
	for n := 1; n <= 93; n++ {
		m = m.times(Matrix{{1, 1}, {1, 0}})
		if n > 90 || n == 79 {
			fmt.Println(n, m[0][1])
		}
	}
}
