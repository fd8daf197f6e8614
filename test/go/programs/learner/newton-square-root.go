package main

import (
	"fmt"
	"math"
)

type NegativeError float64

func (e NegativeError) Error() string { return fmt.Sprint("no square root of ", float64(e)) }
func root(x float64) (float64, error) {
	if x < 0 {
		return 0, NegativeError(x)
	}
	z := x
	for math.Abs(z*z-x) > 1e-12 {
		z -= (z*z - x) / (2 * z)
	}
	return z, nil
}

func main() {
	fmt.Println(root(2))
	fmt.Println(root(-2))
}
