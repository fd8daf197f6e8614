package main

import (
	"fmt"
	"math"
)

func main() {
	a, b := 0.1, 0.2
	fmt.Println(a+b, 0.1+0.2, 1e20, 1e21, 1e-4, 1e-5, 100000.0, 1234567890.0, 5e-324, math.MaxFloat64)
	fmt.Printf("%.2f %.0f %.0f %8.3f %e %g\n", 2.675, 0.5, 1.5, math.Pi, 12345.678, 1e6)
}
