// Package rand gives pseudo-random numbers, for games and simulations but not for secrets.
package rand

import (
	"internal/deviate"
	"internal/sched"
	"math/bits"
)

// Source is a stream of random bits. It is not safe for use by several goroutines.
type Source interface {
	// Uint64 returns the next 64 bits.
	Uint64() uint64
}

// runSource draws on the seed of the whole run.
type runSource struct{}

func (*runSource) Uint64() uint64 { return uint64(sched.Random())<<32 | uint64(sched.Random()) }

// Rand is a generator of its own, whose numbers its Source determines.
type Rand struct{ src Source }

// New returns a generator that draws on src, as in New(NewPCG(1, 2)).
func New(src Source) *Rand { return &Rand{src} }

// halves is Uint64 in two parts, which unseeded use gets without 64-bit arithmetic.
func (r *Rand) halves() (high, low uint32) {
	if r == shared {
		return sched.Random(), sched.Random()
	}
	drawn := r.Uint64()
	return uint32(drawn >> 32), uint32(drawn)
}

// below picks from 0 to n-1 without bias, by Lemire's multiplication where the sequence is promised.
func (r *Rand) below(n uint64) uint64 {
	for r == shared && n <= 1<<31 {
		drawn, limit := int(sched.Random()>>1), int(n)
		if drawn-drawn%limit+limit <= 1<<31 {
			return uint64(drawn % limit)
		}
	}
	if n&(n-1) == 0 {
		return r.Uint64() % n
	}
	for {
		if whole, fraction := bits.Mul64(r.Uint64(), n); fraction >= n || fraction >= -n%n {
			return whole
		}
	}
}

func requireArgument(valid bool, function string) {
	if !valid {
		panic("invalid argument to " + function)
	}
}

// Int returns a random int that is not negative.
func (r *Rand) Int() int { return int(r.Int64()) }

// Int64 returns a random int64 that is not negative.
func (r *Rand) Int64() int64 { return int64(r.Uint64() % (1 << 63)) }

// Int32 returns a random int32 that is not negative.
func (r *Rand) Int32() int32 { return int32(r.Uint32() >> 1) }

// Uint returns a random uint.
func (r *Rand) Uint() uint { return uint(r.Uint64()) }

// Uint64 returns 64 random bits.
func (r *Rand) Uint64() uint64 { return r.src.Uint64() }

// Uint32 returns 32 random bits.
func (r *Rand) Uint32() uint32 {
	high, _ := r.halves()
	return high
}

// IntN returns a random number from 0 to n-1. It panics unless n is positive.
func (r *Rand) IntN(n int) int {
	requireArgument(n > 0, "IntN")
	return int(r.below(uint64(n)))
}

// Int32N returns a random number from 0 to n-1. It panics unless n is positive.
func (r *Rand) Int32N(n int32) int32 {
	requireArgument(n > 0, "Int32N")
	return int32(r.below(uint64(n)))
}

// Int64N returns a random number from 0 to n-1. It panics unless n is positive.
func (r *Rand) Int64N(n int64) int64 {
	requireArgument(n > 0, "Int64N")
	return int64(r.below(uint64(n)))
}

// UintN returns a random number from 0 to n-1. It panics unless n is positive.
func (r *Rand) UintN(n uint) uint {
	requireArgument(n > 0, "UintN")
	return uint(r.below(uint64(n)))
}

// Uint32N returns a random number from 0 to n-1. It panics unless n is positive.
func (r *Rand) Uint32N(n uint32) uint32 {
	requireArgument(n > 0, "Uint32N")
	return uint32(r.below(uint64(n)))
}

// Uint64N returns a random number from 0 to n-1. It panics unless n is positive.
func (r *Rand) Uint64N(n uint64) uint64 {
	requireArgument(n > 0, "Uint64N")
	return r.below(n)
}

// Float64 returns a random number that is at least 0 and below 1.
func (r *Rand) Float64() float64 {
	high, low := r.halves()
	return float64(high%(1<<21))*0x1p-21 + float64(low)*0x1p-53
}

// Float32 returns a random number that is at least 0 and below 1.
func (r *Rand) Float32() float32 { return float32(r.Uint32()%(1<<24)) * 0x1p-24 }

// NormFloat64 returns a normally distributed number, with mean 0 and standard deviation 1.
func (r *Rand) NormFloat64() float64 { return deviate.Normal((*uniform)(r)) }

// ExpFloat64 returns an exponentially distributed positive number, with mean 1.
func (r *Rand) ExpFloat64() float64 { return deviate.Exponential((*uniform)(r)) }

// Perm returns the numbers from 0 to n-1 in a random order.
func (r *Rand) Perm(n int) []int {
	order := make([]int, n)
	for i := range n {
		order[i] = i
	}
	r.Shuffle(n, func(a, b int) { order[a], order[b] = order[b], order[a] })
	return order
}

// Shuffle puts n elements in a random order, by calling swap with pairs of indexes.
func (r *Rand) Shuffle(n int, swap func(i, j int)) {
	requireArgument(n >= 0, "Shuffle")
	for ; n > 1; n-- {
		swap(n-1, r.IntN(n))
	}
}

// Zipf draws ranks from a Zipf distribution, in which low ranks are far likelier than high ones.
type Zipf struct{ sampler deviate.Zipf }

// NewZipf returns a source of ranks k from 0 to imax, each with weight (v + k) ** -s.
// It returns nil unless s > 1 and v >= 1.
func NewZipf(r *Rand, s float64, v float64, imax uint64) *Zipf {
	if s <= 1 || v < 1 {
		return nil
	}
	return &Zipf{deviate.NewZipf((*uniform)(r), s, v, imax)}
}

// Uint64 draws a rank.
func (z *Zipf) Uint64() uint64 {
	if z == nil {
		panic("rand: nil Zipf")
	}
	return z.sampler.Next()
}

// uniform is a Rand as package deviate sees it.
type uniform Rand

func (u *uniform) Float64() float64 { return (*Rand)(u).Float64() }

func (u *uniform) Point() (position, layer uint32) {
	layer, position = (*Rand)(u).halves()
	return position, layer
}
