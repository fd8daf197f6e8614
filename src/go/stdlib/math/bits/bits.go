// Package bits counts and rearranges the bits of unsigned integers.
package bits

// UintSize is the number of bits in a uint.
const UintSize = 64

// halves returns the high and low 32 bits of x, and join puts them together again.
func halves(x uint64) (high, low uint32) { return uint32(x >> 32), uint32(x) }
func join(high, low uint32) uint64       { return uint64(high)<<32 | uint64(low) }

func leadingZeros(x uint32) int

// Len returns how many bits it takes to write x, which is 0 for 0.
func Len(x uint) int { return Len64(uint64(x)) }

// Len8 returns how many bits it takes to write x, which is 0 for 0.
func Len8(x uint8) int { return Len32(uint32(x)) }

// Len16 returns how many bits it takes to write x, which is 0 for 0.
func Len16(x uint16) (n int) { return Len32(uint32(x)) }

// Len32 returns how many bits it takes to write x, which is 0 for 0.
func Len32(x uint32) (n int) { return 32 - leadingZeros(x) }

// Len64 returns how many bits it takes to write x, which is 0 for 0.
func Len64(x uint64) (n int) {
	high, low := halves(x)
	if high != 0 {
		return 32 + Len32(high)
	}
	return Len32(low)
}

// LeadingZeros counts the zero bits above the highest one bit, which is 64 for 0.
func LeadingZeros(x uint) int { return UintSize - Len(x) }

// LeadingZeros8 counts the zero bits above the highest one bit, which is 8 for 0.
func LeadingZeros8(x uint8) int { return 8 - Len8(x) }

// LeadingZeros16 counts the zero bits above the highest one bit, which is 16 for 0.
func LeadingZeros16(x uint16) int { return 16 - Len16(x) }

// LeadingZeros32 counts the zero bits above the highest one bit, which is 32 for 0.
func LeadingZeros32(x uint32) int { return 32 - Len32(x) }

// LeadingZeros64 counts the zero bits above the highest one bit, which is 64 for 0.
func LeadingZeros64(x uint64) int { return 64 - Len64(x) }

// TrailingZeros counts the zero bits below the lowest one bit, which is 64 for 0.
func TrailingZeros(x uint) int { return TrailingZeros64(uint64(x)) }

// TrailingZeros8 counts the zero bits below the lowest one bit, which is 8 for 0.
func TrailingZeros8(x uint8) int { return Len8(^x & (x - 1)) }

// TrailingZeros16 counts the zero bits below the lowest one bit, which is 16 for 0.
func TrailingZeros16(x uint16) int { return Len16(^x & (x - 1)) }

// TrailingZeros32 counts the zero bits below the lowest one bit, which is 32 for 0.
func TrailingZeros32(x uint32) int { return Len32(^x & (x - 1)) }

// TrailingZeros64 counts the zero bits below the lowest one bit, which is 64 for 0.
func TrailingZeros64(x uint64) int {
	high, low := halves(x)
	if low == 0 {
		return 32 + TrailingZeros32(high)
	}
	return TrailingZeros32(low)
}

// OnesCount counts the one bits in x.
func OnesCount(x uint) int { return OnesCount64(uint64(x)) }

// OnesCount8 counts the one bits in x.
func OnesCount8(x uint8) int { return OnesCount32(uint32(x)) }

// OnesCount16 counts the one bits in x.
func OnesCount16(x uint16) int { return OnesCount32(uint32(x)) }

// OnesCount32 counts the one bits in x.
func OnesCount32(x uint32) int {
	count := 0
	for ; x != 0; x &= x - 1 {
		count++
	}
	return count
}

// OnesCount64 counts the one bits in x.
func OnesCount64(x uint64) int {
	high, low := halves(x)
	return OnesCount32(high) + OnesCount32(low)
}

// RotateLeft turns the bits of x left by k places, or right if k is negative.
func RotateLeft(x uint, k int) uint { return uint(RotateLeft64(uint64(x), k)) }

// RotateLeft8 turns the bits of x left by k places, or right if k is negative.
func RotateLeft8(x uint8, k int) uint8 {
	k &= 7
	return x<<k | x>>(8-k)
}

// RotateLeft16 turns the bits of x left by k places, or right if k is negative.
func RotateLeft16(x uint16, k int) uint16 {
	k &= 15
	return x<<k | x>>(16-k)
}

// RotateLeft32 turns the bits of x left by k places, or right if k is negative.
func RotateLeft32(x uint32, k int) uint32 {
	k &= 31
	return x<<k | x>>(32-k)
}

// RotateLeft64 turns the bits of x left by k places, or right if k is negative.
func RotateLeft64(x uint64, k int) uint64 {
	k &= 63
	return x<<k | x>>(64-k)
}

// Reverse returns x with its bits in the opposite order.
func Reverse(x uint) uint { return uint(Reverse64(uint64(x))) }

// Reverse8 returns x with its bits in the opposite order.
func Reverse8(x uint8) uint8 { return uint8(Reverse32(uint32(x)) >> 24) }

// Reverse16 returns x with its bits in the opposite order.
func Reverse16(x uint16) uint16 { return uint16(Reverse32(uint32(x)) >> 16) }

// Reverse32 returns x with its bits in the opposite order.
func Reverse32(x uint32) uint32 {
	var mirrored uint32
	for range 32 {
		mirrored, x = mirrored<<1|x&1, x>>1
	}
	return mirrored
}

// Reverse64 returns x with its bits in the opposite order.
func Reverse64(x uint64) uint64 {
	high, low := halves(x)
	return join(Reverse32(low), Reverse32(high))
}

// ReverseBytes returns x with its bytes in the opposite order.
func ReverseBytes(x uint) uint { return uint(ReverseBytes64(uint64(x))) }

// ReverseBytes16 returns x with its bytes in the opposite order.
func ReverseBytes16(x uint16) uint16 { return RotateLeft16(x, 8) }

// ReverseBytes32 returns x with its bytes in the opposite order.
func ReverseBytes32(x uint32) uint32 {
	return RotateLeft32(x&0xFF00FF00, 8) | RotateLeft32(x&0x00FF00FF, -8)
}

// ReverseBytes64 returns x with its bytes in the opposite order.
func ReverseBytes64(x uint64) uint64 {
	high, low := halves(x)
	return join(ReverseBytes32(low), ReverseBytes32(high))
}
