package rand

// shared serves the package's functions. Its numbers differ from run to run.
var shared = New(new(runSource))

// Seed does nothing, since Go 1.24: the package's functions are seeded at random.
//
// Deprecated: for a repeatable sequence, use New(NewSource(seed)).
func Seed(seed int64) {}

// Int returns a random int that is not negative.
func Int() int { return shared.Int() }

// Int63 returns a random int64 that is not negative.
func Int63() int64 { return shared.Int63() }

// Int31 returns a random int32 that is not negative.
func Int31() int32 { return shared.Int31() }

// Uint32 returns 32 random bits.
func Uint32() uint32 { return shared.Uint32() }

// Uint64 returns 64 random bits.
func Uint64() uint64 { return shared.Uint64() }

// Intn returns a random number from 0 to n-1. It panics unless n is positive.
func Intn(n int) int { return shared.Intn(n) }

// Int31n returns a random number from 0 to n-1. It panics unless n is positive.
func Int31n(n int32) int32 { return shared.Int31n(n) }

// Int63n returns a random number from 0 to n-1. It panics unless n is positive.
func Int63n(n int64) int64 { return shared.Int63n(n) }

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

// Read fills p with random bytes that are unfit for secrets. It never fails.
func Read(p []byte) (n int, err error) { return shared.Read(p) }
