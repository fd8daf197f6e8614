package big

import (
	"math/rand"
	"strings"
)

// Int is an integer of any size, whose zero value is 0. Use it through a pointer, and compare with Cmp, not ==.
type Int struct {
	// These are what a program sees when it prints an Int instead of its address.
	neg bool
	abs number
}

func (x *Int) value() number { return x.abs }

func (z *Int) become(value number) *Int {
	z.neg, z.abs = sign(value) < 0, value
	return z
}

// NewInt returns a new Int with the value x.
func NewInt(x int64) *Int { return new(Int).SetInt64(x) }

// Set gives z the value of x. Assigning one *Int to another would only share it.
func (z *Int) Set(x *Int) *Int { return z.become(x.value()) }

// SetInt64 gives z the value x.
func (z *Int) SetInt64(x int64) *Int { return z.become(fromInt64(x)) }

// SetUint64 gives z the value x.
func (z *Int) SetUint64(x uint64) *Int { return z.become(fromUint64(x)) }

// Int64 returns x as an int64. The result is meaningless unless IsInt64.
func (x *Int) Int64() int64 { return lowInt64(x.value()) }

// Uint64 returns x as a uint64. The result is meaningless unless IsUint64.
func (x *Int) Uint64() uint64 { return uint64(lowInt64(abs(x.value()))) }

// IsInt64 tells whether x fits in an int64.
func (x *Int) IsInt64() bool { return compare(x.value(), fromInt64(x.Int64())) == 0 }

// IsUint64 tells whether x fits in a uint64.
func (x *Int) IsUint64() bool { return !x.neg && x.BitLen() <= 64 }

// Float64 returns the float64 nearest to x, and on which side of x it lies.
func (x *Int) Float64() (float64, Accuracy) { return new(Float).SetInt(x).Float64() }

// Sign returns -1, 0 or +1.
func (x *Int) Sign() int { return sign(x.value()) }

// Cmp returns -1 if x is less than y, 0 if they are equal, and +1 if x is greater.
func (x *Int) Cmp(y *Int) (r int) { return compare(x.value(), y.value()) }

// CmpAbs is Cmp without regard to signs.
func (x *Int) CmpAbs(y *Int) int { return compare(abs(x.value()), abs(y.value())) }

// Abs sets z to x without its sign.
func (z *Int) Abs(x *Int) *Int { return z.become(abs(x.value())) }

// Neg sets z to -x.
func (z *Int) Neg(x *Int) *Int { return z.become(neg(x.value())) }

// Add sets z to x + y.
func (z *Int) Add(x, y *Int) *Int { return z.become(add(x.value(), y.value())) }

// Sub sets z to x - y.
func (z *Int) Sub(x, y *Int) *Int { return z.become(sub(x.value(), y.value())) }

// Mul sets z to x * y.
func (z *Int) Mul(x, y *Int) *Int { return z.become(mul(x.value(), y.value())) }

// Quo sets z to x / y, rounded towards zero as Go's / is. It panics if y is 0.
func (z *Int) Quo(x, y *Int) *Int { return z.become(quo(x.value(), y.value())) }

// Rem sets z to x % y, with the sign of x as Go's % has. It panics if y is 0.
func (z *Int) Rem(x, y *Int) *Int { return z.become(rem(x.value(), y.value())) }

// QuoRem sets z as Quo does and r as Rem does, and returns both.
func (z *Int) QuoRem(x, y, r *Int) (*Int, *Int) {
	dividend, divisor := x.value(), y.value()
	return z.become(quo(dividend, divisor)), r.become(rem(dividend, divisor))
}

// Div sets z to the quotient of x by y whose remainder is not negative. It panics if y is 0.
func (z *Int) Div(x, y *Int) *Int {
	z.DivMod(x, y, new(Int))
	return z
}

// Mod sets z to the remainder of x by y that is not negative. It panics if y is 0.
func (z *Int) Mod(x, y *Int) *Int { return z.become(mod(x.value(), y.value())) }

// DivMod sets z as Div does and m as Mod does, and returns both.
func (z *Int) DivMod(x, y, m *Int) (*Int, *Int) {
	left := mod(x.value(), y.value())
	return z.become(quo(sub(x.value(), left), y.value())), m.become(left)
}

// And sets z to x & y. Negative numbers behave as in two's complement.
func (z *Int) And(x, y *Int) *Int { return z.become(and(x.value(), y.value())) }

// AndNot sets z to x &^ y.
func (z *Int) AndNot(x, y *Int) *Int { return z.become(and(x.value(), not(y.value()))) }

// Or sets z to x | y.
func (z *Int) Or(x, y *Int) *Int { return z.become(or(x.value(), y.value())) }

// Xor sets z to x ^ y.
func (z *Int) Xor(x, y *Int) *Int { return z.become(xor(x.value(), y.value())) }

// Not sets z to ^x, which is -x - 1.
func (z *Int) Not(x *Int) *Int { return z.become(not(x.value())) }

// Lsh sets z to x << n.
func (z *Int) Lsh(x *Int, n uint) *Int { return z.become(shift(x.value(), int(min(n, 1<<40)))) }

// Rsh sets z to x >> n.
func (z *Int) Rsh(x *Int, n uint) *Int { return z.become(shift(x.value(), -int(min(n, 1<<40)))) }

// BitLen returns how many bits it takes to write x without its sign.
func (x *Int) BitLen() int { return bitLen(x.value()) }

// TrailingZeroBits counts the zero bits below the lowest one bit.
func (x *Int) TrailingZeroBits() uint { return uint(trailingZeros(x.value())) }

// Bit returns bit i of x, counting from the lowest.
func (x *Int) Bit(i int) uint {
	if i < 0 {
		panic("negative bit index")
	}
	return uint(sign(and(shift(x.value(), -i), one)))
}

// SetBit sets z to x with bit i changed to b, which is 0 or 1.
func (z *Int) SetBit(x *Int, i int, b uint) *Int {
	if x.Bit(i) == b {
		return z.Set(x)
	}
	if b > 1 {
		panic("set bit is not 0 or 1")
	}
	return z.become(xor(x.value(), shift(one, i)))
}

// Bits returns the words of x without its sign, the lowest first. Here they are a copy.
func (x *Int) Bits() []Word { return append([]Word(nil), x.abs...) }

// SetBits gives z the value of the words in abs, the lowest first.
func (z *Int) SetBits(abs []Word) *Int {
	var total number
	for i, word := range abs {
		total = or(total, shift(fromUint64(uint64(word)), 64*i))
	}
	return z.become(total)
}

// SetBytes gives z the value of the bytes in buf, the highest first.
func (z *Int) SetBytes(buf []byte) *Int {
	var hex strings.Builder
	for _, b := range buf {
		hex.WriteByte(digitNames[b/16])
		hex.WriteByte(digitNames[b%16])
	}
	return z.become(fromDigits(hex.String(), 16))
}

// Bytes returns the bytes of x without its sign, the highest first.
func (x *Int) Bytes() []byte { return x.FillBytes(make([]byte, (x.BitLen()+7)/8)) }

// FillBytes is Bytes into buf, with zeros in front. It panics if buf is too short.
func (x *Int) FillBytes(buf []byte) []byte {
	if x.BitLen() > 8*len(buf) {
		panic("math/big: buffer too small to fit value")
	}
	hex := padLeft(text(abs(x.value()), 16), 2*len(buf))
	for i := range buf {
		buf[i] = byte(digitValue(hex[2*i], 16)*16 + digitValue(hex[2*i+1], 16))
	}
	return buf
}

// Rand sets z to a random number from 0 to n-1, drawn from rnd.
func (z *Int) Rand(rnd *rand.Rand, n *Int) *Int {
	if n.Sign() <= 0 {
		return z.become(nil)
	}
	mask := sub(shift(one, n.BitLen()), one)
	for {
		var drawn number
		for half := range (n.BitLen() + 63) / 64 * 2 {
			drawn = or(drawn, shift(fromInt64(int64(rnd.Uint32())), 32*half))
		}
		if drawn = and(drawn, mask); compare(drawn, n.value()) < 0 {
			return z.become(drawn)
		}
	}
}
