package main

import (
	"cmp"
	"fmt"
	"math"
	"time"
)

// Sums that are only compared, in a program with a stand-in for infinity.

var edges = []int{0, 1, -1, 1<<31 - 1, 1 << 31, -1 << 31, 1<<32 - 1, -1 << 32, 1<<53 - 1, 1 << 53, -1 << 53,
	math.MaxInt / 4, math.MaxInt / 2, math.MaxInt, math.MinInt}

func relax[T cmp.Ordered](best, a, b T) (T, bool) { return min(best, a+b), a+b > best }

func try(f func() bool) {
	defer func() { fmt.Println(recover()) }()
	fmt.Println(f())
}

func main() {
	for _, a := range edges {
		for _, b := range edges {
			var order [6]int
			total := 0
			for i, c := range edges {
				for k, holds := range []bool{a+b < c, c <= a+b, (a + b) > c+1, a+b+c >= 0, min(a+b, c) == c, a+i < b} {
					if holds {
						order[k] |= 1 << i
					}
				}
				total += min(c, a+b) ^ max(a+b, c, b+c)/3 - max(0, a+1)
			}
			fmt.Print(order, total, " ")
		}
		fmt.Println()
	}

	fmt.Println(relax(5, math.MaxInt, 1))
	fmt.Println(relax[int8](5, 127, 1))
	fmt.Println(relax[uint64](5, math.MaxUint64, 3))
	fmt.Println(relax(0.5, 0.25, 0.5))
	fmt.Println(relax("b", "a", "z"))
	fmt.Println(relax(time.Duration(math.MaxInt64), time.Second, time.Minute))

	calls := 0
	next := func() int { calls++; return calls << 52 }
	fmt.Println(min(next()+next(), next()), next() < next()+next(), calls)

	hash := int64(7)
	for _, c := range edges {
		hash = hash*1_000_003 + int64(c)
		hash = max(hash, int64(c), -hash) - min(hash+1, 9)
	}
	fmt.Println(hash)

	var none *struct{ cost int }
	costs := map[string]int{"far": math.MaxInt}
	try(func() bool { return costs["far"]+costs["near"] > edges[1] })
	try(func() bool { return edges[1]+edges[calls*9] < 3 })
	try(func() bool { return min(edges[0], none.cost+1) < 3 })
}
