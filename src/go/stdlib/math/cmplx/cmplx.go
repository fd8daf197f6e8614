// Package cmplx has functions for complex numbers. Infinities and NaNs follow Annex G of the C99 standard.
package cmplx

import "math"

func infinite(x float64) bool { return math.IsInf(x, 0) }
func finite(x float64) bool   { return x-x == 0 }

// timesI turns x a quarter circle to the left, and overI to the right.
func timesI(x complex128) complex128 { return complex(-imag(x), real(x)) }
func overI(x complex128) complex128  { return complex(imag(x), -real(x)) }

// Inf returns a number with both parts infinite.
func Inf() complex128 { return complex(math.Inf(1), math.Inf(1)) }

// NaN returns a number with both parts NaN.
func NaN() complex128 { return complex(math.NaN(), math.NaN()) }

// IsInf tells whether either part of x is infinite.
func IsInf(x complex128) bool { return infinite(real(x)) || infinite(imag(x)) }

// IsNaN tells whether a part of x is NaN, while neither is infinite.
func IsNaN(x complex128) bool { return x != x && !IsInf(x) }

// Abs returns the distance of x from 0.
func Abs(x complex128) float64 { return math.Hypot(real(x), imag(x)) }

// Phase returns the angle of x, from -Pi to Pi.
func Phase(x complex128) float64 { return math.Atan2(imag(x), real(x)) }

// Conj returns x with the sign of its imaginary part changed.
func Conj(x complex128) complex128 { return complex(real(x), -imag(x)) }

// Polar returns the distance of x from 0, and its angle.
func Polar(x complex128) (r, θ float64) { return Abs(x), Phase(x) }

// Rect returns the number at distance r from 0 and angle θ, undoing Polar.
func Rect(r, θ float64) complex128 { return complex(r*math.Cos(θ), r*math.Sin(θ)) }

// Exp returns E to the power x.
func Exp(x complex128) complex128 {
	re, im := real(x), imag(x)
	switch {
	case im == 0 && !(re < math.MaxFloat64):
		return x
	case infinite(re) && !finite(im) && re < 0:
		return complex(0, math.Copysign(0, im))
	case infinite(re) && !finite(im):
		return complex(re, math.NaN())
	}
	return Rect(math.Exp(re), im)
}

// Log returns the natural logarithm of x.
func Log(x complex128) complex128 { return complex(math.Log(Abs(x)), Phase(x)) }

// Log10 returns the logarithm of x to base 10.
func Log10(x complex128) complex128 {
	return complex(real(Log(x))*math.Log10E, Phase(x)*math.Log10E)
}

// Pow returns x to the power y.
func Pow(x, y complex128) complex128 {
	if x != 0 {
		size, angle := math.Pow(Abs(x), real(y)), real(y)*Phase(x)
		if imag(y) != 0 {
			size, angle = size*math.Exp(-imag(y)*Phase(x)), angle+imag(y)*math.Log(Abs(x))
		}
		return Rect(size, angle)
	}
	switch {
	case IsNaN(y):
		return NaN()
	case real(y) > 0:
		return 0
	case real(y) == 0:
		return 1
	case imag(y) == 0:
		return complex(math.Inf(1), 0)
	}
	return Inf()
}

// Sqrt returns the square root of x whose real part is not negative.
func Sqrt(x complex128) complex128 {
	re, im := real(x), imag(x)
	var across, up float64
	switch {
	case infinite(im):
		across, up = math.Inf(1), im
	case im == 0:
		across, up = math.Sqrt(max(re, 0)), math.Sqrt(max(-re, 0))
		if re != re {
			up = 0
		}
	case re == 0:
		across = math.Sqrt(math.Abs(im) / 2)
		up = across
	default:
		// Scaling by an even power of two keeps the sum clear of overflow and underflow.
		scale := 0x1p27
		if math.Abs(re) > 4 || math.Abs(im) > 4 {
			scale = 0.5
		}
		a, b := math.Abs(re)*scale*scale, math.Abs(im)*scale*scale
		larger := math.Sqrt(math.Hypot(a, b)/2 + a/2)
		across, up = larger/scale, b/2/larger/scale
		if re < 0 {
			across, up = up, across
		}
	}
	return complex(across, math.Copysign(up, im))
}
