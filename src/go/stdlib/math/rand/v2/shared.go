package rand

// shared serves the package's functions. Its numbers differ from run to run.
var shared = New(new(runSource))

type intType interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr
}

// N returns a random number from 0 to n-1, of any integer type, as in N(5 * time.Second).
// It panics unless n is positive.
func N[Int intType](n Int) Int {
	requireArgument(n > 0, "N")
	return Int(shared.below(uint64(n)))
}

// Int returns a random int that is not negative.
func Int() int { return shared.Int() }

// Int64 returns a random int64 that is not negative.
func Int64() int64 { return shared.Int64() }

// Int32 returns a random int32 that is not negative.
func Int32() int32 { return shared.Int32() }

// Uint returns a random uint.
func Uint() uint { return shared.Uint() }

// Uint64 returns 64 random bits.
func Uint64() uint64 { return shared.Uint64() }

// Uint32 returns 32 random bits.
func Uint32() uint32 { return shared.Uint32() }

// IntN returns a random number from 0 to n-1. It panics unless n is positive.
func IntN(n int) int { return shared.IntN(n) }

// Int32N returns a random number from 0 to n-1. It panics unless n is positive.
func Int32N(n int32) int32 { return shared.Int32N(n) }

// Int64N returns a random number from 0 to n-1. It panics unless n is positive.
func Int64N(n int64) int64 { return shared.Int64N(n) }

// UintN returns a random number from 0 to n-1. It panics unless n is positive.
func UintN(n uint) uint { return shared.UintN(n) }

// Uint32N returns a random number from 0 to n-1. It panics unless n is positive.
func Uint32N(n uint32) uint32 { return shared.Uint32N(n) }

// Uint64N returns a random number from 0 to n-1. It panics unless n is positive.
func Uint64N(n uint64) uint64 { return shared.Uint64N(n) }

// Float64 returns a random number that is at least 0 and below 1.
func Float64() float64 { return shared.Float64() }

// Float32 returns a random number that is at least 0 and below 1.
func Float32() float32 { return shared.Float32() }

// NormFloat64 returns a normally distributed number, with mean 0 and standard deviation 1.
func NormFloat64() float64 { return shared.NormFloat64() }

// ExpFloat64 returns an exponentially distributed positive number, with mean 1.
func ExpFloat64() float64 { return shared.ExpFloat64() }

// Perm returns the numbers from 0 to n-1 in a random order.
func Perm(n int) []int { return shared.Perm(n) }

// Shuffle puts n elements in a random order, by calling swap with pairs of indexes.
func Shuffle(n int, swap func(i, j int)) { shared.Shuffle(n, swap) }
