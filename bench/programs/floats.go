package main

import (
	"fmt"
	"math"
)

func escapes(x, y float64) int {
	var re, im float64
	for i := 0; i < 200; i++ {
		re, im = re*re-im*im+x, 2*re*im+y
		if re*re+im*im > 4 {
			return i
		}
	}
	return 200
}

func matrix(n int, f func(i, j int) float64) [][]float64 {
	m := make([][]float64, n)
	for i := range m {
		m[i] = make([]float64, n)
		for j := range m[i] {
			m[i][j] = f(i, j)
		}
	}
	return m
}

func main() {
	steps := 0
	for y := 0; y < 500; y++ {
		for x := 0; x < 500; x++ {
			steps += escapes(float64(x)/200-2, float64(y)/250-1)
		}
	}
	const n = 280
	a := matrix(n, func(i, j int) float64 { return math.Sqrt(float64(i + j)) })
	product := matrix(n, func(i, j int) (sum float64) {
		for k := 0; k < n; k++ {
			sum += a[i][k] * a[k][j]
		}
		return
	})
	fmt.Printf("%d %.4f\n", steps, product[17][42])
}
