// Package bits, on numbers of every length.
// include: ../seeded.shared.go
package main

import (
	"math/bits"
)

func number() uint64 {
	return pick(random.Uint64()>>random.Intn(65), random.Uint64()<<random.Intn(65), 1<<64-1)
}

func main() {
	check("count", 300, func() string {
		x, k := number(), random.Intn(200)-100
		return show(bits.Len(uint(x)), bits.LeadingZeros64(x), bits.LeadingZeros8(uint8(x)), bits.TrailingZeros64(x), bits.TrailingZeros16(uint16(x)),
			bits.OnesCount64(x), bits.Reverse64(x), bits.Reverse8(uint8(x)), bits.ReverseBytes64(x), bits.ReverseBytes16(uint16(x)),
			bits.RotateLeft64(x, k), bits.RotateLeft32(uint32(x), k), bits.RotateLeft8(uint8(x), k))
	})
	check("wide", 300, func() string {
		x, y, carry := number(), number(), random.Uint64()%2
		return show(bits.Add64(x, y, carry)) + show(bits.Sub64(x, y, carry)) + show(bits.Mul64(x, y)) + show(bits.Mul32(uint32(x), uint32(y))) +
			show(bits.Sub32(uint32(x), uint32(y), uint32(carry)))
	})
	check("divide", 300, func() string {
		x, y, z := number(), number(), number()
		return attempt(func() string { return show(bits.Div64(x, y, z)) }) + show(bits.Rem64(x, y, z)) + show(bits.Div32(uint32(x), uint32(y), uint32(z)))
	})
}
