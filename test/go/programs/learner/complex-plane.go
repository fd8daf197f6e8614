package main

import (
	"fmt"
	"math/cmplx"
)

func main() {
	for y := -1.0; y <= 1; y += 0.5 {
		for x := -2.0; x <= 0.5; x += 0.125 {
			z, n := 0i, 0
			for ; n < 9 && cmplx.Abs(z) <= 2; n++ {
				z = z*z + complex(x, y)
			}
			fmt.Print(n)
		}
		fmt.Println()
	}
}
