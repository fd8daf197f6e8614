package rand

import "internal/sched"

// Source is a stream of random numbers from 0 to 1<<63 - 1. It is not safe for use by several goroutines.
type Source interface {
	// Int63 returns the next number.
	Int63() int64
	// Seed restarts the stream.
	Seed(seed int64)
}

// Source64 is a Source that can also give all 64 bits at once.
type Source64 interface {
	Source
	// Uint64 returns the next 64 bits.
	Uint64() uint64
}

const (
	stateWords = 607
	lag        = 273
)

// rngSource is an additive lagged Fibonacci generator. Its words are held as
// halves, since 64-bit arithmetic is slow here.
type rngSource struct {
	at        int
	high, low [stateWords]uint32
}

// NewSource returns a generator that always gives the same numbers for the same seed.
func NewSource(seed int64) Source {
	source := new(rngSource)
	source.Seed(seed)
	return source
}

func saltAt(start int) (half uint32) {
	for _, digit := range salt[start : start+8] {
		half = half<<4 | uint32(digit&15+digit>>6*9)
	}
	return half
}

func (s *rngSource) Seed(seed int64) {
	const modulus = 1<<31 - 1
	lehmer := (seed%modulus + modulus) % modulus
	if lehmer == 0 {
		lehmer = 89482311
	}
	next := func() uint32 {
		lehmer = lehmer * 48271 % modulus
		return uint32(lehmer)
	}
	for range 20 {
		next()
	}
	for i := range stateWords {
		top, middle, bottom := next(), next(), next()
		s.high[i] = top<<8 ^ middle>>12 ^ saltAt(16*i)
		s.low[i] = middle<<20 ^ bottom ^ saltAt(16*i+8)
	}
	s.at = stateWords - lag
}

func (s *rngSource) next() (high, low uint32) {
	s.at = (s.at + stateWords - 1) % stateWords
	other := (s.at + lag) % stateWords
	high, low = s.high[s.at]+s.high[other], s.low[s.at]+s.low[other]
	if low < s.low[other] {
		high++
	}
	s.high[s.at], s.low[s.at] = high, low
	return high, low
}

func join(high, low uint32) uint64 { return uint64(high)<<32 | uint64(low) }

func (s *rngSource) Uint64() uint64 { return join(s.next()) }
func (s *rngSource) Int63() int64   { return int64(s.Uint64() << 1 >> 1) }

// runSource draws on the seed of the whole run.
type runSource struct{}

func (*runSource) Seed(int64)     {}
func (*runSource) Uint64() uint64 { return join(sched.Random(), sched.Random()) }
func (*runSource) Int63() int64   { return int64(join(sched.Random()>>1, sched.Random())) }
