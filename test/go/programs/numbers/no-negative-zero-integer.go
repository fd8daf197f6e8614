package main

import (
	"fmt"
	"math"
)

func main() {
	zero, minus, four := 0, -1, -4
	for _, n := range []int{zero * minus, -zero, minus / 2, four % 2, int(float64(minus) / 4)} {
		fmt.Println(n, 1/float64(n), math.Signbit(float64(n)))
	}
}
