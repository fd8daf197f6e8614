// Package cmplx: every digit on ordinary numbers, and the rules for infinities and NaNs.
// include: ../seeded.shared.go
package main

import (
	"fmt"
	"math"
	"math/cmplx"
)

func part() float64 {
	return pick(random.NormFloat64(), 5*random.NormFloat64(), float64(random.Intn(7)-3))
}
func odd() float64 {
	return pick(0, math.Copysign(0, -1), 2, -2, math.Inf(1), math.Inf(-1), math.NaN())
}

func main() {
	for i, f := range []func(complex128) complex128{cmplx.Sqrt, cmplx.Exp, cmplx.Log, cmplx.Log10, cmplx.Sin, cmplx.Cos, cmplx.Sinh, cmplx.Cosh,
		cmplx.Tanh, cmplx.Asin, cmplx.Acos, cmplx.Atan, cmplx.Asinh, cmplx.Acosh, cmplx.Atanh} {
		check(fmt.Sprint("plain", i), 80, func() string { x := complex(part(), part()); return show(x, f(x)) })
		check(fmt.Sprint("odd", i), 150, func() string { x := complex(odd(), odd()); return show(x, f(x)) })
	}
	check("Pow", 200, func() string { return show(cmplx.Pow(complex(part(), part()), complex(part(), part()))) })
	// Near their poles, the last digits of these differ.
	check("Tan", 200, func() string {
		x := complex(part(), part())
		return fmt.Sprintf("%v %.11g %.11g", x, cmplx.Tan(x), cmplx.Cot(x))
	})
}
