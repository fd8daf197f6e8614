package main

import "fmt"

// Every 64-bit operation on values around each boundary of our representation, with operands
// as plain values, as variables that are scrambled like hashes, and as constants.

type digest struct{ a, b uint32 }

func (d *digest) add(x uint64) {
	for _, c := range []byte(fmt.Sprint(x)) {
		d.a = d.a*31 + uint32(c)
		d.b = d.b<<5 ^ d.b>>27 ^ d.a
	}
}

func edges() (all []uint64) {
	for _, bit := range []uint{0, 15, 16, 30, 31, 32, 33, 52, 53, 54, 62, 63} {
		for _, near := range []uint64{0, 1, ^uint64(0)} {
			all = append(all, 1<<bit+near, -(1<<bit + near))
		}
	}
	return append(all, 0x9e3779b97f4a7c15, 1000000007)
}

func signed(d *digest, x, y int64) {
	for _, r := range []int64{x + y, x - y, y - x, x * y, x & y, x | y, x ^ y, x &^ y, -x, ^x, x & 1023, x % 1009, x / 7, x * 1099511628211, x + 1<<60,
		x << 1, x << 31, x << 32, x << 33, x << 63, x >> 1, x >> 11, x >> 31, x >> 32, x >> 33, x >> 63, x << (y & 127), x >> (y & 127),
		int64(int8(x)), int64(uint16(x)), int64(int32(x)), int64(uint32(x)), int64(int(x)), int64(uint(x)), min(x, y), x * y % 1000000007} {
		d.add(uint64(r))
	}
	if y != 0 {
		d.add(uint64(x / y))
		d.add(uint64(x % y))
	}
	if x == y || x-1 < y {
		d.add(uint64(int64(float32(x) / 4)))
		d.add(uint64(int64(float64(x) / 4)))
	}
}

func signedMixed(d *digest, x, y int64) {
	if d == nil {
		x = x*31 + y
	}
	for _, r := range []int64{x + y, x - y, y - x, x * y, x & y, x | y, x ^ y, x &^ y, -x, ^x, x & 1023, x % 1009, x / 7, x * 1099511628211, x + 1<<60,
		x << 1, x << 31, x << 32, x << 33, x << 63, x >> 1, x >> 11, x >> 31, x >> 32, x >> 33, x >> 63, x << (y & 127), x >> (y & 127),
		int64(int8(x)), int64(uint16(x)), int64(int32(x)), int64(uint32(x)), int64(int(x)), int64(uint(x)), min(x, y), x * y % 1000000007} {
		d.add(uint64(r))
	}
	if y != 0 {
		d.add(uint64(x / y))
		d.add(uint64(x % y))
	}
	if x == y || x-1 < y {
		d.add(uint64(int64(float32(x) / 4)))
		d.add(uint64(int64(float64(x) / 4)))
	}
}

func unsigned(d *digest, x, y uint64) {
	for _, r := range []uint64{x + y, x - y, y - x, x * y, x & y, x | y, x ^ y, x &^ y, -x, ^x, x & 1023, x % 1009, x / 7, x * 1099511628211, x + 1<<60,
		x << 1, x << 31, x << 32, x << 33, x << 63, x >> 1, x >> 11, x >> 31, x >> 32, x >> 33, x >> 63, x << (y & 127), x >> (y & 127),
		uint64(int8(x)), uint64(uint16(x)), uint64(int32(x)), uint64(uint32(x)), uint64(int(x)), uint64(uint(x)), min(x, y), x * y % 1000000007} {
		d.add(uint64(r))
	}
	if y != 0 {
		d.add(uint64(x / y))
		d.add(uint64(x % y))
	}
	if x == y || x-1 < y {
		d.add(uint64(int64(float32(x) / 4)))
		d.add(uint64(int64(float64(x) / 4)))
	}
}

func unsignedMixed(d *digest, x, y uint64) {
	if d == nil {
		x = x*31 + y
	}
	for _, r := range []uint64{x + y, x - y, y - x, x * y, x & y, x | y, x ^ y, x &^ y, -x, ^x, x & 1023, x % 1009, x / 7, x * 1099511628211, x + 1<<60,
		x << 1, x << 31, x << 32, x << 33, x << 63, x >> 1, x >> 11, x >> 31, x >> 32, x >> 33, x >> 63, x << (y & 127), x >> (y & 127),
		uint64(int8(x)), uint64(uint16(x)), uint64(int32(x)), uint64(uint32(x)), uint64(int(x)), uint64(uint(x)), min(x, y), x * y % 1000000007} {
		d.add(uint64(r))
	}
	if y != 0 {
		d.add(uint64(x / y))
		d.add(uint64(x % y))
	}
	if x == y || x-1 < y {
		d.add(uint64(int64(float32(x) / 4)))
		d.add(uint64(int64(float64(x) / 4)))
	}
}

func word(d *digest, x, y uint) {
	for _, r := range []uint{x + y, x - y, y - x, x * y, x & y, x | y, x ^ y, x &^ y, -x, ^x, x & 1023, x % 1009, x / 7, x * 1099511628211, x + 1<<60,
		x << 1, x << 31, x << 32, x << 33, x << 63, x >> 1, x >> 11, x >> 31, x >> 32, x >> 33, x >> 63, x << (y & 127), x >> (y & 127),
		uint(int8(x)), uint(uint16(x)), uint(int32(x)), uint(uint32(x)), uint(int(x)), uint(uint(x)), min(x, y), x * y % 1000000007} {
		d.add(uint64(r))
	}
	if y != 0 {
		d.add(uint64(x / y))
		d.add(uint64(x % y))
	}
	if x == y || x-1 < y {
		d.add(uint64(int64(float32(x) / 4)))
		d.add(uint64(int64(float64(x) / 4)))
	}
}

func wordMixed(d *digest, x, y uint) {
	if d == nil {
		x = x*31 + y
	}
	for _, r := range []uint{x + y, x - y, y - x, x * y, x & y, x | y, x ^ y, x &^ y, -x, ^x, x & 1023, x % 1009, x / 7, x * 1099511628211, x + 1<<60,
		x << 1, x << 31, x << 32, x << 33, x << 63, x >> 1, x >> 11, x >> 31, x >> 32, x >> 33, x >> 63, x << (y & 127), x >> (y & 127),
		uint(int8(x)), uint(uint16(x)), uint(int32(x)), uint(uint32(x)), uint(int(x)), uint(uint(x)), min(x, y), x * y % 1000000007} {
		d.add(uint64(r))
	}
	if y != 0 {
		d.add(uint64(x / y))
		d.add(uint64(x % y))
	}
	if x == y || x-1 < y {
		d.add(uint64(int64(float32(x) / 4)))
		d.add(uint64(int64(float64(x) / 4)))
	}
}

func main() {
	for _, x := range edges() {
		var d [6]digest
		for i, y := range edges() {
			if i%3 == 1 {
				continue
			}
			signed(&d[0], int64(x), int64(y))
			signedMixed(&d[1], int64(x), int64(y))
			unsigned(&d[2], uint64(x), uint64(y))
			unsignedMixed(&d[3], uint64(x), uint64(y))
			word(&d[4], uint(x), uint(y))
			wordMixed(&d[5], uint(x), uint(y))
		}
		fmt.Println(x, d)
	}
}
