// Package deviate turns uniform random numbers into other distributions, for both versions of math/rand.
package deviate

import "math"

// Uniform is where the randomness comes from.
type Uniform interface {
	Float64() float64
	// Point returns 32 bits for a position, and bits whose lowest choose a layer.
	Point() (position, layer uint32)
}

// layer is one of the equal areas that cover a density in the ziggurat method (Marsaglia and Tsang, 2000).
type layer struct {
	// inside is the position below which a point is certainly under the curve.
	inside        uint32
	width, height float32
}

func stack(count int, edge, area, positions float64, density, inverse func(float64) float64) []layer {
	layers := make([]layer, count)
	base := area / density(edge)
	layers[0] = layer{uint32(edge / base * positions), float32(base / positions), 1}
	for i := count - 1; i > 0; i-- {
		next := 0.0
		if i > 1 {
			next = inverse(area/edge + density(edge))
		}
		layers[i] = layer{uint32(next / edge * positions), float32(edge / positions), float32(density(edge))}
		edge = next
	}
	return layers
}

func underCurve(u Uniform, layers []layer, i uint32, density float64) bool {
	return layers[i].height+float32(u.Float64())*(layers[i-1].height-layers[i].height) < float32(density)
}

var normalLayers, exponentialLayers []layer

func bell(x float64) float64  { return math.Exp(-0.5 * x * x) }
func decay(x float64) float64 { return math.Exp(-x) }

// Normal returns a value from the standard normal distribution.
func Normal(u Uniform) float64 {
	const edge = 3.442619855899
	if normalLayers == nil {
		inverse := func(y float64) float64 { return math.Sqrt(-2 * math.Log(y)) }
		normalLayers = stack(128, edge, 9.91256303526217e-3, 1<<31, bell, inverse)
	}
	for {
		bits, i := u.Point()
		i %= 128
		position := float64(int32(bits))
		x := position * float64(normalLayers[i].width)
		if math.Abs(position) < float64(normalLayers[i].inside) || i > 0 && underCurve(u, normalLayers, i, bell(x)) {
			return x
		}
		for i == 0 {
			beyond := -math.Log(u.Float64()) * (1 / edge)
			if -2*math.Log(u.Float64()) >= beyond*beyond {
				return math.Copysign(edge+beyond, position)
			}
		}
	}
}

// Exponential returns a value from the exponential distribution with mean 1.
func Exponential(u Uniform) float64 {
	const edge = 7.69711747013104972
	if exponentialLayers == nil {
		inverse := func(y float64) float64 { return -math.Log(y) }
		exponentialLayers = stack(256, 7.697117470131487, 3.949659822581572e-3, 1<<32, decay, inverse)
	}
	for {
		position, i := u.Point()
		i %= 256
		x := float64(position) * float64(exponentialLayers[i].width)
		if position < exponentialLayers[i].inside || i > 0 && underCurve(u, exponentialLayers, i, decay(x)) {
			return x
		}
		if i == 0 {
			return edge - math.Log(u.Float64())
		}
	}
}
