// Package big has integers, fractions and floats of any size. An operation stores its
// result in the receiver and returns that, as in z.Add(x, y).
package big

// Word is one digit of a large number, in base 2**64.
type Word uint

// number is an immutable integer with a sign, which only these natives make and read.
// Its zero value is 0.
type number []Word

func add(x, y number) number
func sub(x, y number) number
func mul(x, y number) number
func quo(x, y number) number
func rem(x, y number) number
func and(x, y number) number
func or(x, y number) number
func xor(x, y number) number
func not(x number) number
func neg(x number) number
func abs(x number) number
func sign(x number) int
func compare(x, y number) int
func bitLen(x number) int
func gcd(x, y number) number
func power(x, y number) number
func powerMod(x, y, m number) number
func squareRoot(x number) number
func isPrime(x number, rounds int) bool
func fromInt64(n int64) number
func fromUint64(n uint64) number
func fromDigits(digits string, base int) number
func lowInt64(x number) int64
func text(x number, base int) string

// shift multiplies by 2**left, rounding down where left is negative.
func shift(x number, left int) number

// toFloat64 returns the float nearest to x × 2**exponent, and fromFloat64 takes a finite one apart so.
func toFloat64(x number, exponent int) float64
func fromFloat64(f float64) (x number, exponent int)

var one = fromInt64(1)

func isOdd(x number) bool        { return sign(and(x, one)) != 0 }
func trailingZeros(x number) int { return max(bitLen(and(x, neg(x)))-1, 0) }

func intPower(base, exponent int) number {
	return power(fromInt64(int64(base)), fromInt64(int64(exponent)))
}

func withSign(x number, negative bool) number {
	if negative {
		return neg(x)
	}
	return x
}

// mod is the remainder that is never negative.
func mod(x, y number) number {
	r := rem(x, y)
	if sign(r) < 0 {
		return add(r, abs(y))
	}
	return r
}
