// Package sha1 has the SHA-1 hash (RFC 3174). It is broken, and unfit for security.
package sha1

import (
	"hash"
	"internal/blockhash"
)

const (
	// Size is the length of a SHA-1 hash in bytes.
	Size = 20
	// BlockSize is how many bytes the function works on at a time.
	BlockSize = 64
)

var sha1 = blockhash.Algorithm{
	Package: "crypto/sha1", Tag: "sha\x01", Size: Size, Compress: compress,
	Initial: []uint32{0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0},
}

// New returns a running SHA-1 hash.
func New() hash.Hash { return &digest{*sha1.New()} }

// digest gives the hash the name that %T shows under Go.
type digest struct{ blockhash.Digest }

// Sum returns the SHA-1 hash of data, as an array. Print it with %x.
func Sum(data []byte) [Size]byte { return [Size]byte(sha1.Sum(data)) }

func compress(state *[8]uint32, w *[16]uint32) {
	a, b, c, d, e := state[0], state[1], state[2], state[3], state[4]
	for t := range 80 {
		if t >= 16 {
			x := w[(t+13)&15] ^ w[(t+8)&15] ^ w[(t+2)&15] ^ w[t&15]
			w[t&15] = x<<1 | x>>31
		}
		sum := (a<<5 | a>>27) + e + w[t&15]
		switch t / 20 {
		case 0:
			sum += 0x5a827999 + (b&c | d&^b)
		case 1:
			sum += 0x6ed9eba1 + (b ^ c ^ d)
		case 2:
			sum += 0x8f1bbcdc + (b&c | b&d | c&d)
		case 3:
			sum += 0xca62c1d6 + (b ^ c ^ d)
		}
		a, b, c, d, e = sum, a, b<<30|b>>2, c, d
	}
	for i, word := range [...]uint32{a, b, c, d, e} {
		state[i] += word
	}
}
