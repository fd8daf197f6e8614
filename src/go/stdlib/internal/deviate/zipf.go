package deviate

import "math"

// Zipf samples by rejection-inversion (Hörmann and Derflinger, 1996).
type Zipf struct {
	uniform          Uniform
	exponent, offset float64
	// start and span bound the integral of the hat function over all ranks.
	start, span float64
	// squeeze is how far below a rank a point may fall and still be accepted unchecked.
	squeeze float64
}

// NewZipf prepares to draw ranks up to highest, with weight (offset + rank) ** -exponent.
func NewZipf(uniform Uniform, exponent, offset float64, highest uint64) Zipf {
	z := Zipf{uniform: uniform, exponent: exponent, offset: offset}
	z.start = z.integral(float64(highest) + 0.5)
	z.span = z.integral(0.5) - z.weight(0) - z.start
	z.squeeze = 1 - z.inverse(z.integral(1.5)-z.weight(1))
	return z
}

func power(base, exponent float64) float64 { return math.Exp(exponent * math.Log(base)) }

func (z *Zipf) weight(rank float64) float64 { return power(z.offset+rank, -z.exponent) }

func (z *Zipf) integral(x float64) float64 {
	return power(z.offset+x, 1-z.exponent) * (1 / (1 - z.exponent))
}

func (z *Zipf) inverse(area float64) float64 {
	return power((1-z.exponent)*area, 1/(1-z.exponent)) - z.offset
}

// Next draws a rank.
func (z *Zipf) Next() uint64 {
	for {
		area := z.start + z.uniform.Float64()*z.span
		x := z.inverse(area)
		rank := math.Floor(x + 0.5)
		if rank-x <= z.squeeze || area >= z.integral(rank+0.5)-z.weight(rank) {
			return uint64(rank)
		}
	}
}
