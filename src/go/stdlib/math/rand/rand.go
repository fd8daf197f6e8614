// Package rand gives pseudo-random numbers, for games and simulations but not for
// secrets. New code can use math/rand/v2.
package rand

import (
	"internal/deviate"
	"internal/sched"
)

// Rand is a generator of its own, whose numbers its Source determines.
type Rand struct {
	src Source
	// spare holds the bytes that Read has drawn but not used.
	spare      int64
	spareBytes int
}

// New returns a generator that draws on src, as in New(NewSource(42)).
func New(src Source) *Rand { return &Rand{src: src} }

// Seed restarts the generator at the sequence that belongs to seed.
func (r *Rand) Seed(seed int64) {
	r.spareBytes = 0
	r.src.Seed(seed)
}

// halves is Int63 in two parts, which our own sources give without 64-bit arithmetic.
func (r *Rand) halves() (high, low uint32) {
	switch source := r.src.(type) {
	case *runSource:
		return sched.Random() >> 1, sched.Random()
	case *rngSource:
		high, low = source.next()
		return high &^ (1 << 31), low
	}
	drawn := r.Int63()
	return uint32(drawn >> 32), uint32(drawn)
}

// index picks from 0 to n-1 by Lemire's multiplication, where n fits in 31 bits.
func (r *Rand) index(n int) int {
	if n >= 1<<31 {
		return r.Intn(n)
	}
	for {
		scaled := int(r.Uint32()) * n
		if fraction := scaled % (1 << 32); fraction >= n || fraction >= 1<<32%n {
			return scaled >> 32
		}
	}
}

func requireArgument(valid bool, function string) {
	if !valid {
		panic("invalid argument to " + function)
	}
}

// Int returns a random int that is not negative.
func (r *Rand) Int() int { return int(r.Int63()) }

// Int63 returns a random int64 that is not negative.
func (r *Rand) Int63() int64 { return r.src.Int63() }

// Int31 returns a random int32 that is not negative.
func (r *Rand) Int31() int32 {
	high, _ := r.halves()
	return int32(high)
}

// Uint32 returns 32 random bits.
func (r *Rand) Uint32() uint32 {
	high, low := r.halves()
	return high<<1 | low>>31
}

// Uint64 returns 64 random bits.
func (r *Rand) Uint64() uint64 {
	if wide, ok := r.src.(Source64); ok {
		return wide.Uint64()
	}
	low := r.Uint32()
	return uint64(low) | uint64(r.Int63())<<32
}

// Intn returns a random number from 0 to n-1. It panics unless n is positive.
func (r *Rand) Intn(n int) int {
	requireArgument(n > 0, "Intn")
	if n < 1<<31 {
		return int(r.Int31n(int32(n)))
	}
	return int(r.Int63n(int64(n)))
}

// Int31n returns a random number from 0 to n-1. It panics unless n is positive.
func (r *Rand) Int31n(n int32) int32 {
	requireArgument(n > 0, "Int31n")
	for {
		// A draw from the last, incomplete run of n values would favour small results.
		if drawn := r.Int31(); drawn-drawn%n <= 1<<31-1-(n-1) {
			return drawn % n
		}
	}
}

// Int63n returns a random number from 0 to n-1. It panics unless n is positive.
func (r *Rand) Int63n(n int64) int64 {
	requireArgument(n > 0, "Int63n")
	for {
		if drawn := r.Int63(); drawn-drawn%n <= 1<<63-1-(n-1) {
			return drawn % n
		}
	}
}

// Float64 returns a random number that is at least 0 and below 1.
func (r *Rand) Float64() float64 {
	for {
		high, low := r.halves()
		if rounded := float64(high)*0x1p-31 + float64(low)*0x1p-63; rounded < 1 {
			return rounded
		}
	}
}

// Float32 returns a random number that is at least 0 and below 1.
func (r *Rand) Float32() float32 {
	for {
		if rounded := float32(r.Float64()); rounded < 1 {
			return rounded
		}
	}
}

// NormFloat64 returns a normally distributed number, with mean 0 and standard deviation 1.
func (r *Rand) NormFloat64() float64 { return deviate.Normal((*uniform)(r)) }

// ExpFloat64 returns an exponentially distributed positive number, with mean 1.
func (r *Rand) ExpFloat64() float64 { return deviate.Exponential((*uniform)(r)) }

// Perm returns the numbers from 0 to n-1 in a random order.
func (r *Rand) Perm(n int) []int {
	order := make([]int, n)
	for next := range order {
		place := r.Intn(next + 1)
		order[next], order[place] = order[place], next
	}
	return order
}

// Shuffle puts n elements in a random order, by calling swap with pairs of indexes.
func (r *Rand) Shuffle(n int, swap func(i, j int)) {
	requireArgument(n >= 0, "Shuffle")
	for ; n > 1; n-- {
		swap(n-1, r.index(n))
	}
}

// Read fills p with random bytes that are unfit for secrets. It never fails.
func (r *Rand) Read(p []byte) (n int, err error) {
	for i := range p {
		if r.spareBytes == 0 {
			r.spare, r.spareBytes = r.Int63(), 7
		}
		p[i] = byte(r.spare)
		r.spare, r.spareBytes = r.spare>>8, r.spareBytes-1
	}
	return len(p), nil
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
	position = (*Rand)(u).Uint32()
	return position, position
}
