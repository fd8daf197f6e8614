// Every digit of the functions of math, on special values and seeded ones.
// include: ../seeded.shared.go
package main

import (
	"fmt"
	"math"
)

var special = []float64{0, math.Copysign(0, -1), 1, -1, 0.5, -2.5, 2, 3, 10, math.Inf(1), math.Inf(-1), math.NaN(), 5e-324,
	math.MaxFloat64, math.Pi, math.Pi / 2, math.Sqrt2, 709.5, -745, 1 << 63, 0.49999999999999994}

func number() float64 {
	uniform := random.Float64()*2 - 1
	return pick(pick(special...), uniform, 10*uniform, math.Round(100*uniform), 800*uniform, math.Ldexp(uniform, random.Intn(120)-60))
}

func main() {
	for i, f := range []func(float64) float64{math.Abs, math.Ceil, math.Floor, math.Trunc, math.Round, math.RoundToEven, math.Logb,
		math.Sqrt, math.Cbrt, math.Exp, math.Exp2, math.Expm1, math.Log, math.Log2, math.Log10, math.Log1p, math.Sin, math.Cos, math.Tan,
		math.Asin, math.Acos, math.Atan, math.Sinh, math.Cosh, math.Tanh, math.Asinh, math.Acosh, math.Atanh, math.Gamma} {
		check(fmt.Sprint("unary", i), 250, func() string { x := number(); return show(x, f(x)) })
	}
	for i, f := range []func(x, y float64) float64{math.Mod, math.Remainder, math.Max, math.Min, math.Dim, math.Nextafter, math.Hypot,
		math.Pow, math.Atan2, func(x, y float64) float64 { return math.FMA(x, y, -x*y) }} {
		check(fmt.Sprint("binary", i), 400, func() string { x, y := number(), number(); return show(x, y, f(x, y)) })
	}
	check("parts", 300, func() string {
		x := number()
		return show(math.Frexp(x)) + show(math.Modf(x)) + show(math.Ilogb(x), math.Ldexp(x, random.Intn(2400)-1200), math.Pow10(random.Intn(700)-350),
			math.Float64bits(x), math.Float32bits(float32(x)), math.Nextafter32(float32(x), 1))
	})
	// These agree only to about 15 digits.
	for i, f := range []func(float64) float64{math.Erf, math.Erfc, math.Erfinv, math.Erfcinv, math.J0, math.J1, math.Y0, math.Y1,
		func(x float64) float64 { return math.Jn(5, x) }, func(x float64) float64 { return math.Yn(-3, x) },
		func(x float64) float64 { size, sign := math.Lgamma(x); return size * float64(sign) }} {
		check(fmt.Sprint("special", i), 40, func() string { return fmt.Sprintf("%.9g", f((random.Float64()*2-1)*pick(1.0, 8, 60))) })
	}
}
