package main

import (
	"fmt"
	"math"
)

func main() {
	nan, zero := math.NaN(), 0.0
	x, big := 3, 1<<62
	fmt.Println(min(x, 1, 2), max(x, big), max(1, 2.5), min("b", "ab", "c"), max('a', 1))
	fmt.Println(min(nan, 1), max(1, nan), min(zero, -zero), max(-zero, zero))
}
