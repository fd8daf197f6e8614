package big

import "math"

const (
	// MaxExp is the highest binary exponent of a Float.
	MaxExp = math.MaxInt32
	// MinExp is the lowest binary exponent of a Float.
	MinExp = math.MinInt32
	// MaxPrec is the highest precision of a Float, in bits.
	MaxPrec = math.MaxUint32
)

// ErrNaN is what a Float operation panics with where a float64 would give NaN.
type ErrNaN struct{ msg string }

// Error names the operation.
func (err ErrNaN) Error() string { return err.msg }

func undefinedIf(condition bool, operation string) {
	if condition {
		panic(ErrNaN{operation})
	}
}

// Float is a binary floating-point number with a precision of your choice. Its zero
// value is 0, and takes its precision from the first operation. Use it through a pointer.
type Float struct {
	prec     uint32
	mode     RoundingMode
	acc      Accuracy
	inf, neg bool
	// A finite value is mant × 2**twos, where mant is odd or 0 and has the sign.
	mant number
	twos int
}

// NewFloat returns a new Float with the value x and a precision of 53 bits.
func NewFloat(x float64) *Float {
	undefinedIf(x != x, "NewFloat(NaN)")
	return new(Float).SetFloat64(x)
}

func (x *Float) isZero() bool  { return !x.inf && sign(x.mant) == 0 }
func (x *Float) exponent() int { return x.twos + bitLen(x.mant) }

// orPrec gives z a precision if it has none.
func (z *Float) orPrec(prec int) *Float {
	if z.prec == 0 {
		z.prec = uint32(prec)
	}
	return z
}

// special makes z a zero or an infinity.
func (z *Float) special(inf, negative bool, acc Accuracy) *Float {
	z.inf, z.neg, z.acc, z.mant, z.twos = inf, negative, acc, nil, 0
	return z
}

// become rounds mant × 2**twos into z.
func (z *Float) become(mant number, twos int) *Float {
	side, acc := Accuracy(sign(mant)), Exact
	if excess := bitLen(mant) - int(z.prec); excess > 0 {
		mant, acc = z.mode.divide(mant, shift(one, excess))
		twos += excess
	}
	switch exponent := twos + bitLen(mant); {
	case side == Exact || z.prec == 0 || exponent < MinExp:
		return z.special(false, side < 0, -side)
	case exponent > MaxExp:
		return z.special(true, side < 0, side)
	}
	zeros := trailingZeros(mant)
	z.inf, z.neg, z.acc, z.mant, z.twos = false, side < 0, acc, shift(mant, -zeros), twos+zeros
	return z
}

func (z *Float) refit(x *Float) *Float {
	if sign(x.mant) == 0 {
		return z.special(x.inf, x.neg, Exact)
	}
	return z.become(x.mant, x.twos)
}

// Prec returns how many bits x may have.
func (x *Float) Prec() uint { return uint(x.prec) }

// MinPrec returns how many bits the value of x needs.
func (x *Float) MinPrec() uint { return uint(bitLen(x.mant)) }

// Mode returns how x rounds.
func (x *Float) Mode() RoundingMode { return x.mode }

// Acc tells how the last operation on x was rounded.
func (x *Float) Acc() Accuracy { return x.acc }

// SetPrec sets how many bits z may have, and rounds it to that. A decimal digit takes about 3.3 bits.
func (z *Float) SetPrec(prec uint) *Float {
	z.prec = uint32(min(prec, MaxPrec))
	return z.refit(z)
}

// SetMode sets how z rounds from now on.
func (z *Float) SetMode(mode RoundingMode) *Float {
	z.mode, z.acc = mode, Exact
	return z
}

// Set gives z the value of x, rounded to the precision of z.
func (z *Float) Set(x *Float) *Float { return z.orPrec(int(x.prec)).refit(x) }

// Copy gives z the value, precision and mode of x.
func (z *Float) Copy(x *Float) *Float {
	*z = *x
	return z
}

// SetInf makes z infinite: negatively if signbit is true.
func (z *Float) SetInf(signbit bool) *Float { return z.special(true, signbit, Exact) }

// SetFloat64 gives z the value x, and a precision of 53 if it has none.
func (z *Float) SetFloat64(x float64) *Float {
	z.orPrec(53)
	undefinedIf(x != x, "Float.SetFloat64(NaN)")
	if x == 0 || math.IsInf(x, 0) {
		return z.special(x != 0, math.Signbit(x), Exact)
	}
	return z.become(fromFloat64(x))
}

// SetInt gives z the value x. If z has no precision, it gets enough for x, and at least 64.
func (z *Float) SetInt(x *Int) *Float { return z.orPrec(max(x.BitLen(), 64)).become(x.value(), 0) }

// SetInt64 gives z the value x, and a precision of 64 if it has none.
func (z *Float) SetInt64(x int64) *Float { return z.orPrec(64).become(fromInt64(x), 0) }

// SetUint64 gives z the value x, and a precision of 64 if it has none.
func (z *Float) SetUint64(x uint64) *Float { return z.orPrec(64).become(fromUint64(x), 0) }

// SetRat gives z the value x, rounded.
func (z *Float) SetRat(x *Rat) *Float {
	z.orPrec(max(x.a.BitLen(), x.b.BitLen(), 64))
	return z.become(divide(x.top(), x.bottom(), int(z.prec)))
}

// MantExp returns exp and, unless it is nil, sets mant so that x is mant × 2**exp, with mant from 0.5 to below 1 in size.
func (x *Float) MantExp(mant *Float) (exp int) {
	exp = x.exponent()
	if mant != nil {
		mant.Copy(x).twos -= exp
	}
	return exp
}

// SetMantExp sets z to mant × 2**exp, with the precision and mode of mant.
func (z *Float) SetMantExp(mant *Float, exp int) *Float {
	if sign(z.Copy(mant).mant) == 0 {
		return z
	}
	return z.become(z.mant, z.twos+exp)
}

// Sign returns -1, 0 or +1.
func (x *Float) Sign() int {
	switch {
	case x.isZero():
		return 0
	case x.neg:
		return -1
	}
	return 1
}

// Signbit tells whether x is negative, counting negative zero.
func (x *Float) Signbit() bool { return x.neg }

// IsInf tells whether x is infinite.
func (x *Float) IsInf() bool { return x.inf }

// IsInt tells whether x is a whole number.
func (x *Float) IsInt() bool { return !x.inf && x.twos >= 0 }

// Int returns x rounded towards zero, in z unless that is nil. An infinity gives nil.
func (x *Float) Int(z *Int) (*Int, Accuracy) {
	inward := Accuracy(-x.Sign())
	if x.inf {
		return nil, inward
	}
	if x.IsInt() {
		inward = Exact
	}
	if z == nil {
		z = new(Int)
	}
	return z.become(withSign(shift(abs(x.mant), x.twos), x.neg)), inward
}

// clamped returns x rounded towards zero, and kept between two bounds.
func (x *Float) clamped(low, high number) (*Int, Accuracy) {
	var bound Float
	switch {
	case x.Cmp(bound.SetPrec(64).become(low, 0)) < 0:
		return new(Int).become(low), Above
	case x.Cmp(bound.become(high, 0)) > 0:
		return new(Int).become(high), Below
	}
	return x.Int(nil)
}

// Int64 returns x rounded towards zero, or the nearest limit of int64.
func (x *Float) Int64() (int64, Accuracy) {
	n, acc := x.clamped(fromInt64(math.MinInt64), fromInt64(math.MaxInt64))
	return n.Int64(), acc
}

// Uint64 returns x rounded towards zero, or the nearest limit of uint64.
func (x *Float) Uint64() (uint64, Accuracy) {
	n, acc := x.clamped(nil, fromUint64(math.MaxUint64))
	return n.Uint64(), acc
}

// Rat returns the exact value of x, in z unless that is nil. An infinity gives nil.
func (x *Float) Rat(z *Rat) (*Rat, Accuracy) {
	if x.inf {
		return nil, Accuracy(-x.Sign())
	}
	if z == nil {
		z = new(Rat)
	}
	return z.scale(x.mant, x.twos, 0), Exact
}

// nearest rounds x to a machine format, which has that many bits and none worth less than 2**lowest.
func (x *Float) nearest(bits, lowest int) float64 {
	size := math.Inf(1)
	if !x.inf && x.exponent() < lowest-1 {
		size = 0
	} else if !x.inf {
		excess := max(bitLen(x.mant)-bits, lowest-x.twos, 0)
		mant, _ := ToNearestEven.divide(abs(x.mant), shift(one, excess))
		size = toFloat64(mant, x.twos+excess)
	}
	if x.neg {
		return -size
	}
	return size
}

// Float64 returns the float64 nearest to x, and on which side of x it lies.
func (x *Float) Float64() (float64, Accuracy) {
	f := x.nearest(53, -1074)
	return f, Accuracy(NewFloat(f).Cmp(x))
}

// Float32 returns the float32 nearest to x, and on which side of x it lies.
func (x *Float) Float32() (float32, Accuracy) {
	f := float32(x.nearest(24, -149))
	return f, Accuracy(NewFloat(float64(f)).Cmp(x))
}

// Cmp returns -1 if x is less than y, 0 if they are equal, and +1 if x is greater.
func (x *Float) Cmp(y *Float) int {
	if x.inf && y.inf && x.neg == y.neg {
		return 0
	}
	difference := Float{prec: 1}
	return difference.Sub(x, y).Sign()
}

// Abs sets z to x without its sign.
func (z *Float) Abs(x *Float) *Float {
	z.Set(x)
	z.neg, z.mant = false, abs(z.mant)
	return z
}

// Neg sets z to -x.
func (z *Float) Neg(x *Float) *Float {
	z.Set(x)
	z.neg, z.mant = !z.neg, neg(z.mant)
	return z
}

func (z *Float) sum(x, y Float) *Float {
	z.orPrec(int(max(x.prec, y.prec)))
	switch {
	case x.isZero() && y.isZero():
		return z.special(false, x.neg && y.neg, Exact)
	case x.inf || y.isZero():
		return z.refit(&x)
	case y.inf || x.isZero():
		return z.refit(&y)
	}
	if x.exponent() < y.exponent() {
		x, y = y, x
	}
	// Of a term far below all the bits that count, only the sign matters.
	if floor := min(x.twos, x.exponent()-int(z.prec)) - 3; y.exponent() < floor {
		y.mant, y.twos = withSign(one, y.neg), floor
	}
	twos := min(x.twos, y.twos)
	total := add(shift(x.mant, x.twos-twos), shift(y.mant, y.twos-twos))
	if sign(total) == 0 {
		return z.special(false, z.mode == ToNegativeInf, Exact)
	}
	return z.become(total, twos)
}

// Add sets z to x + y, rounded. If z has no precision, it takes the higher one of x and y.
func (z *Float) Add(x, y *Float) *Float {
	undefinedIf(x.inf && y.inf && x.neg != y.neg, "addition of infinities with opposite signs")
	return z.sum(*x, *y)
}

// Sub sets z to x - y, rounded.
func (z *Float) Sub(x, y *Float) *Float {
	undefinedIf(x.inf && y.inf && x.neg == y.neg, "subtraction of infinities with equal signs")
	if x.isZero() && !y.isZero() {
		return z.orPrec(int(max(x.prec, y.prec))).Neg(y)
	}
	return z.sum(*x, *new(Float).Neg(y))
}

// Mul sets z to x * y, rounded.
func (z *Float) Mul(x, y *Float) *Float {
	z.orPrec(int(max(x.prec, y.prec)))
	undefinedIf(x.inf && y.isZero() || x.isZero() && y.inf, "multiplication of zero with infinity")
	if sign(x.mant)*sign(y.mant) == 0 {
		return z.special(x.inf || y.inf, x.neg != y.neg, Exact)
	}
	return z.become(mul(x.mant, y.mant), x.twos+y.twos)
}

// Quo sets z to x / y, rounded.
func (z *Float) Quo(x, y *Float) *Float {
	z.orPrec(int(max(x.prec, y.prec)))
	undefinedIf(x.inf && y.inf || x.isZero() && y.isZero(), "division of zero by zero or infinity by infinity")
	if sign(x.mant)*sign(y.mant) == 0 {
		return z.special(x.inf || y.isZero(), x.neg != y.neg, Exact)
	}
	mant, twos := divide(withSign(x.mant, y.neg), abs(y.mant), int(z.prec))
	return z.become(mant, twos+x.twos-y.twos)
}

// Sqrt sets z to the square root of x, rounded. It panics if x is negative.
func (z *Float) Sqrt(x *Float) *Float {
	z.orPrec(int(x.prec))
	undefinedIf(x.Sign() < 0, "square root of negative operand")
	if sign(x.mant) == 0 {
		return z.refit(x)
	}
	extra := 2*(int(z.prec)+2) + x.twos&1
	square := shift(x.mant, extra)
	root := squareRoot(square)
	inexact := fromInt64(int64(compare(square, mul(root, root))))
	return z.become(add(shift(root, 1), inexact), (x.twos-extra)/2-1)
}
