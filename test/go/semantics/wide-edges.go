package main

import (
	"fmt"
	"math"
)

// Negation, complement and addition at each edge where a 64-bit value changes its form.

var signed = []int{0, 1, -1, 1<<31 - 1, 1 << 31, -1 << 31, 1<<32 - 1, 1 << 32, -1 << 32, 1<<53 - 1, 1 << 53,
	-(1<<53 - 1), -1 << 53, 1<<53 + 1, math.MaxInt64 / 4, math.MaxInt64, math.MinInt64, math.MinInt64 + 1}

type mask uint64

func inverted[T ~uint | ~uint64 | ~uintptr](x T) []T {
	return []T{-x, ^x, -(-x), ^^x, x & -x, x &^ ^x, -x >> 60, ^x % 1000, -x / 3}
}

func main() {
	calls := 0
	next := func() uint { calls++; return uint(calls) << 31 }
	fmt.Println(-next(), ^next(), calls)

	for _, n := range signed {
		x := uint64(n)
		fmt.Println(-x, ^x, -x == 0, ^x < x, float64(-x), int8(^x), map[uint64]bool{0: true}[x+-x])
		fmt.Println(inverted(uint(n)), inverted(uintptr(n)), inverted(mask(n)))
	}

	for _, a := range signed {
		var sums []int
		small := map[int]int{0: 0, 1: 0, -1: 0}
		for _, b := range signed {
			sums = append(sums, a+b)
			if _, ok := small[a+b]; ok {
				small[a+b]++
			}
		}
		fmt.Println(sums, small)
	}
}
