package big

import (
	"errors"
	"fmt"
	"strings"
)

// Rat is an exact fraction, always in lowest terms. Its zero value is 0. Use it through a pointer.
type Rat struct {
	// A denominator of 0 stands for 1.
	a, b Int
}

func (x *Rat) top() number    { return x.a.value() }
func (x *Rat) bottom() number { return x.Denom().value() }

func (z *Rat) become(top, bottom number) *Rat {
	if sign(bottom) == 0 {
		panic("division by zero")
	}
	common := withSign(gcd(top, bottom), sign(bottom) < 0)
	z.a.become(quo(top, common))
	z.b.become(quo(bottom, common))
	return z
}

// scale gives z the value n × 2**twos × 5**fives.
func (z *Rat) scale(n number, twos, fives int) *Rat { return z.become(scaled(n, twos, fives)) }

func scaled(n number, twos, fives int) (top, bottom number) {
	return shift(mul(n, intPower(5, max(fives, 0))), max(twos, 0)), shift(intPower(5, max(-fives, 0)), max(-twos, 0))
}

// NewRat returns a new Rat with the value a/b. It panics if b is 0.
func NewRat(a, b int64) *Rat { return new(Rat).SetFrac64(a, b) }

// Set gives z the value of x.
func (z *Rat) Set(x *Rat) *Rat { return z.become(x.top(), x.bottom()) }

// SetFrac gives z the value a/b. It panics if b is 0.
func (z *Rat) SetFrac(a, b *Int) *Rat { return z.become(a.value(), b.value()) }

// SetFrac64 gives z the value a/b. It panics if b is 0.
func (z *Rat) SetFrac64(a, b int64) *Rat { return z.become(fromInt64(a), fromInt64(b)) }

// SetInt gives z the value x.
func (z *Rat) SetInt(x *Int) *Rat { return z.become(x.value(), one) }

// SetInt64 gives z the value x.
func (z *Rat) SetInt64(x int64) *Rat { return z.become(fromInt64(x), one) }

// SetUint64 gives z the value x.
func (z *Rat) SetUint64(x uint64) *Rat { return z.become(fromUint64(x), one) }

// SetFloat64 gives z the exact value of f, or returns nil if f is not finite.
func (z *Rat) SetFloat64(f float64) *Rat {
	if f-f != 0 {
		return nil
	}
	mantissa, twos := fromFloat64(f)
	return z.scale(mantissa, twos, 0)
}

// Num returns the numerator, which has the sign. It is part of x, not a copy.
func (x *Rat) Num() *Int { return &x.a }

// Denom returns the denominator, which is positive. It is part of x, not a copy.
func (x *Rat) Denom() *Int {
	if x.b.Sign() == 0 {
		return NewInt(1)
	}
	return &x.b
}

// Sign returns -1, 0 or +1.
func (x *Rat) Sign() int { return x.a.Sign() }

// IsInt tells whether x is a whole number.
func (x *Rat) IsInt() bool { return x.b.BitLen() <= 1 }

// crossed returns the numerators of x and y over the product of their denominators.
func crossed(x, y *Rat) (number, number) { return mul(x.top(), y.bottom()), mul(y.top(), x.bottom()) }

// Cmp returns -1 if x is less than y, 0 if they are equal, and +1 if x is greater.
func (x *Rat) Cmp(y *Rat) int { return compare(crossed(x, y)) }

// Abs sets z to x without its sign.
func (z *Rat) Abs(x *Rat) *Rat { return z.become(abs(x.top()), x.bottom()) }

// Neg sets z to -x.
func (z *Rat) Neg(x *Rat) *Rat { return z.become(neg(x.top()), x.bottom()) }

// Inv sets z to 1/x. It panics if x is 0.
func (z *Rat) Inv(x *Rat) *Rat { return z.become(x.bottom(), x.top()) }

// Add sets z to x + y.
func (z *Rat) Add(x, y *Rat) *Rat { return z.become(add(crossed(x, y)), mul(x.bottom(), y.bottom())) }

// Sub sets z to x - y.
func (z *Rat) Sub(x, y *Rat) *Rat { return z.become(sub(crossed(x, y)), mul(x.bottom(), y.bottom())) }

// Mul sets z to x * y.
func (z *Rat) Mul(x, y *Rat) *Rat {
	return z.become(mul(x.top(), y.top()), mul(x.bottom(), y.bottom()))
}

// Quo sets z to x / y. It panics if y is 0.
func (z *Rat) Quo(x, y *Rat) *Rat { return z.become(crossed(x, y)) }

// roundedToOdd returns x to more bits than a float64 has, so that rounding it again gives the nearest float.
func (x *Rat) roundedToOdd() *Float {
	mantissa, twos := divide(x.top(), x.bottom(), 64)
	return new(Float).SetPrec(MaxPrec).become(mantissa, twos)
}

// Float64 returns the float64 nearest to x, and whether it equals x.
func (x *Rat) Float64() (f float64, exact bool) {
	f, accuracy := x.roundedToOdd().Float64()
	return f, accuracy == Exact
}

// Float32 returns the float32 nearest to x, and whether it equals x.
func (x *Rat) Float32() (f float32, exact bool) {
	f, accuracy := x.roundedToOdd().Float32()
	return f, accuracy == Exact
}

// String returns x as "a/b", even if b is 1.
func (x *Rat) String() string { return x.a.String() + "/" + x.Denom().String() }

// RatString returns x as "a/b", or just "a" for a whole number.
func (x *Rat) RatString() string { return strings.TrimSuffix(x.String(), "/1") }

// FloatString returns x in decimal with prec digits after the point. Halves round away from zero.
func (x *Rat) FloatString(prec int) string {
	prec = max(prec, 0)
	doubled := quo(shift(mul(abs(x.top()), intPower(10, prec)), 1), x.bottom())
	digits := withPoint(text(shift(add(doubled, one), -1), 10), prec)
	if x.a.neg {
		return "-" + digits
	}
	return digits
}

// withPoint puts a decimal point before the last digits.
func withPoint(digits string, places int) string {
	if places == 0 {
		return digits
	}
	digits = padLeft(digits, places+1)
	return digits[:len(digits)-places] + "." + digits[len(digits)-places:]
}

// FloatPrec returns how many decimals of x come before any that repeat, and whether none repeat.
func (x *Rat) FloatPrec() (n int, exact bool) {
	twos, five := trailingZeros(x.bottom()), fromInt64(5)
	rest := shift(x.bottom(), -twos)
	for ; sign(rem(rest, five)) == 0; n++ {
		rest = quo(rest, five)
	}
	return max(n, twos), bitLen(rest) == 1
}

// SetString gives z the value of a fraction such as "3/4" or a decimal such as "0.75", or returns nil and false.
func (z *Rat) SetString(s string) (*Rat, bool) {
	if topText, bottomText, found := strings.Cut(s, "/"); found {
		above, below := literal{rest: topText}, literal{rest: bottomText}
		if top, bottom := above.integer(), below.natural(); above.complete() && below.complete() && sign(bottom) != 0 {
			return z.become(top, bottom), true
		}
		return nil, false
	}
	l := literal{rest: s}
	negative := l.negative()
	mantissa, twos, fives := l.real()
	if sign(mantissa) == 0 {
		twos, fives = 0, 0
	}
	if !l.complete() || max(fives, -fives) > 1e6 || max(twos, -twos) > 1e7 {
		return nil, false
	}
	return z.scale(withSign(mantissa, negative), twos, fives), true
}

// Scan lets package fmt read into z.
func (z *Rat) Scan(s fmt.ScanState, ch rune) error {
	word, err := scanWord(s, 10, "+-/.eE")
	if err != nil {
		return err
	}
	if !strings.ContainsRune("efgEFGv", ch) {
		return errors.New("Rat.Scan: invalid verb")
	}
	if _, ok := z.SetString(word); !ok {
		return errors.New("Rat.Scan: invalid syntax")
	}
	return nil
}

// AppendText adds the RatString of x to b.
func (x *Rat) AppendText(b []byte) ([]byte, error) { return append(b, x.RatString()...), nil }

// MarshalText returns the RatString of x.
func (x *Rat) MarshalText() (text []byte, err error) { return x.AppendText(nil) }

// UnmarshalText is SetString with an error.
func (z *Rat) UnmarshalText(text []byte) error {
	if _, ok := z.SetString(string(text)); ok {
		return nil
	}
	return fmt.Errorf("math/big: cannot unmarshal %q into a *big.Rat", text)
}
