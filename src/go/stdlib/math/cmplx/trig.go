package cmplx

import "math"

// hyperbolic returns the hyperbolic sine and cosine of x from one exponential.
func hyperbolic(x float64) (sinh, cosh float64) {
	if math.Abs(x) <= 0.5 {
		return math.Sinh(x), math.Cosh(x)
	}
	grown := math.Exp(x)
	return grown/2 - 0.5/grown, grown/2 + 0.5/grown
}

// Sinh returns the hyperbolic sine of x.
func Sinh(x complex128) complex128 {
	re, im := real(x), imag(x)
	if (re == 0 || infinite(re)) && !finite(im) {
		return complex(re, math.NaN())
	}
	if im == 0 && !finite(re) {
		return x
	}
	sinh, cosh := hyperbolic(re)
	return complex(sinh*math.Cos(im), cosh*math.Sin(im))
}

// Cosh returns the hyperbolic cosine of x.
func Cosh(x complex128) complex128 {
	re, im := real(x), imag(x)
	switch {
	case re == 0 && !finite(im):
		return complex(math.NaN(), re*math.Copysign(0, im))
	case infinite(re) && !finite(im):
		return complex(math.Inf(1), math.NaN())
	case im == 0 && !finite(re):
		return complex(math.Abs(re), im*math.Copysign(0, re))
	}
	sinh, cosh := hyperbolic(re)
	return complex(cosh*math.Cos(im), sinh*math.Sin(im))
}

// Tanh returns the hyperbolic tangent of x.
func Tanh(x complex128) complex128 {
	re, im := real(x), imag(x)
	switch {
	case infinite(re) && !finite(im):
		return complex(math.Copysign(1, re), math.Copysign(0, im))
	case infinite(re):
		return complex(math.Copysign(1, re), math.Copysign(0, math.Sin(2*im)))
	case im == 0 && re != re:
		return x
	}
	return quotient(math.Sinh(2*re), math.Sin(2*im), math.Cosh(2*re)+math.Cos(2*im))
}

func quotient(re, im, divisor float64) complex128 {
	if divisor == 0 {
		return Inf()
	}
	return complex(re/divisor, im/divisor)
}

// Sin returns the sine of x.
func Sin(x complex128) complex128 { return swap(Sinh(swap(x))) }

func swap(x complex128) complex128 { return complex(imag(x), real(x)) }

// Cos returns the cosine of x.
func Cos(x complex128) complex128 {
	if real(x) == 0 && math.IsNaN(imag(x)) {
		return complex(math.NaN(), 0)
	}
	return Conj(Cosh(swap(x)))
}

// Tan returns the tangent of x.
func Tan(x complex128) complex128 {
	re, im := real(x), imag(x)
	if divisor := math.Cosh(2*im) + math.Cos(2*re); !(divisor < 0.25) {
		return swap(Tanh(swap(x)))
	}
	return quotient(math.Sin(2*re), math.Sinh(2*im), nearPole(math.Cos(re), im))
}

// Cot returns the cotangent of x.
func Cot(x complex128) complex128 {
	re, im := real(x), imag(x)
	divisor := math.Cosh(2*im) - math.Cos(2*re)
	if divisor < 0.25 {
		divisor = nearPole(math.Sin(re), im)
	}
	return quotient(math.Sin(2*re), -math.Sinh(2*im), divisor)
}

// nearPole gives the divisor of Tan or Cot as a sum of squares, in which nothing cancels.
func nearPole(wave, im float64) float64 { return 2 * (wave*wave + math.Sinh(im)*math.Sinh(im)) }

// Asin returns the inverse sine of x.
func Asin(x complex128) complex128 {
	re, im := real(x), imag(x)
	switch {
	case im == 0 && math.Abs(re) <= 1:
		return complex(math.Asin(re), im)
	case re == 0 && math.Abs(im) <= 1:
		return complex(re, math.Asinh(im))
	case infinite(re) && im != im:
		return complex(im, re)
	case IsInf(x):
		return complex(math.Atan2(re, math.Abs(im)), math.Copysign(math.Inf(1), im))
	case re == 0 && im != im:
		return x
	}
	square := x * x
	return overI(Log(timesI(x) + Sqrt(complex(1-real(square), -imag(square)))))
}

// Acos returns the inverse cosine of x.
func Acos(x complex128) complex128 {
	arc := Asin(x)
	return complex(math.Pi/2-real(arc), -imag(arc))
}

// Asinh returns the inverse hyperbolic sine of x.
func Asinh(x complex128) complex128 {
	re, im := real(x), imag(x)
	switch {
	case im == 0 && math.Abs(re) <= 1:
		return complex(math.Asinh(re), im)
	case re == 0 && math.Abs(im) <= 1 || !finite(re) || !finite(im):
		return swap(Asin(swap(x)))
	}
	square := x * x
	return Log(x + Sqrt(complex(1+real(square), imag(square))))
}

// Acosh returns the inverse hyperbolic cosine of x.
func Acosh(x complex128) complex128 {
	if x == 0 {
		return complex(0, math.Copysign(math.Pi/2, imag(x)))
	}
	arc := Acos(x)
	if imag(arc) <= 0 {
		return timesI(arc)
	}
	return overI(arc)
}

// Atan returns the inverse tangent of x.
func Atan(x complex128) complex128 {
	re, im := real(x), imag(x)
	switch {
	case im == 0:
		return complex(math.Atan(re), im)
	case re == 0 && math.Abs(im) <= 1:
		return complex(re, math.Atanh(im))
	case infinite(im) && re != re:
		return complex(re, math.Copysign(0, im))
	case IsInf(x):
		return complex(math.Copysign(math.Pi/2, re), math.Copysign(0, im))
	}
	inside := 1 - re*re - im*im
	if inside == 0 {
		return NaN()
	}
	above, below := re*re+(im+1)*(im+1), re*re+(im-1)*(im-1)
	angle := math.Atan2(2*re, inside) / 2
	if angle == math.Pi/2 {
		// On the branch cut Go takes the other side, less a rounding error.
		angle = math.Nextafter(-angle, -2)
	}
	return complex(angle, math.Log(above/below)/4)
}

// Atanh returns the inverse hyperbolic tangent of x.
func Atanh(x complex128) complex128 { return overI(Atan(timesI(x))) }
