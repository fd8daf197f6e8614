package bits

func multiply(x, y uint64) (hi, lo uint64)
func divide(hi, lo, y uint64) (quo, rem uint64)

// overflow is the run-time error for a quotient that does not fit.
type overflow struct{}

func (overflow) Error() string { return "runtime error: integer overflow" }
func (overflow) RuntimeError() {}

func add[T uint | uint32 | uint64](x, y, carry T) (sum, carryOut T) {
	partial := x + y
	sum = partial + carry
	if partial < x || sum < partial {
		carryOut = 1
	}
	return sum, carryOut
}

func subtract[T uint | uint32 | uint64](x, y, borrow T) (diff, borrowOut T) {
	if x < y || x-y < borrow {
		borrowOut = 1
	}
	return x - y - borrow, borrowOut
}

// Add returns x + y + carry and the carry out of it. A carry is 0 or 1.
func Add(x, y, carry uint) (sum, carryOut uint) { return add(x, y, carry) }

// Add32 is Add for 32 bits.
func Add32(x, y, carry uint32) (sum, carryOut uint32) { return add(x, y, carry) }

// Add64 is Add for 64 bits.
func Add64(x, y, carry uint64) (sum, carryOut uint64) { return add(x, y, carry) }

// Sub returns x - y - borrow and the borrow out of it. A borrow is 0 or 1.
func Sub(x, y, borrow uint) (diff, borrowOut uint) { return subtract(x, y, borrow) }

// Sub32 is Sub for 32 bits.
func Sub32(x, y, borrow uint32) (diff, borrowOut uint32) { return subtract(x, y, borrow) }

// Sub64 is Sub for 64 bits.
func Sub64(x, y, borrow uint64) (diff, borrowOut uint64) { return subtract(x, y, borrow) }

// Mul returns the whole product of x and y, as its upper and lower half.
func Mul(x, y uint) (hi, lo uint) {
	high, low := multiply(uint64(x), uint64(y))
	return uint(high), uint(low)
}

// Mul32 returns the 64-bit product of x and y, as its upper and lower half.
func Mul32(x, y uint32) (hi, lo uint32) { return halves(uint64(x) * uint64(y)) }

// Mul64 returns the 128-bit product of x and y, as its upper and lower half.
func Mul64(x, y uint64) (hi, lo uint64) { return multiply(x, y) }

// Div divides the double-width number (hi, lo) by y. It panics if y is 0 or the quotient does not fit.
func Div(hi, lo, y uint) (quo, rem uint) {
	q, r := Div64(uint64(hi), uint64(lo), uint64(y))
	return uint(q), uint(r)
}

// Div32 is Div for a 64-bit dividend.
func Div32(hi, lo, y uint32) (quo, rem uint32) {
	if hi/y > 0 {
		panic(overflow{})
	}
	return uint32(join(hi, lo) / uint64(y)), Rem32(hi, lo, y)
}

// Div64 is Div for a 128-bit dividend.
func Div64(hi, lo, y uint64) (quo, rem uint64) {
	if hi/y > 0 {
		panic(overflow{})
	}
	return divide(hi, lo, y)
}

// Rem returns the remainder of the double-width number (hi, lo) by y. It panics only if y is 0.
func Rem(hi, lo, y uint) uint { return uint(Rem64(uint64(hi), uint64(lo), uint64(y))) }

// Rem32 is Rem for a 64-bit dividend.
func Rem32(hi, lo, y uint32) uint32 { return uint32(join(hi, lo) % uint64(y)) }

// Rem64 is Rem for a 128-bit dividend.
func Rem64(hi, lo, y uint64) uint64 {
	_, rem := divide(hi%y, lo, y)
	return rem
}
