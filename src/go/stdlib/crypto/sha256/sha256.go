// Package sha256 has the SHA-256 and SHA-224 hashes (FIPS 180-4).
package sha256

import (
	"hash"
	"internal/blockhash"
	"math"
)

const (
	// Size is the length of a SHA-256 hash in bytes.
	Size = 32
	// Size224 is the length of a SHA-224 hash in bytes.
	Size224 = 28
	// BlockSize is how many bytes the function works on at a time.
	BlockSize = 64
)

var sha256 = blockhash.Algorithm{
	Package: "crypto/sha256", Tag: "sha\x03", Size: Size, Compress: compress,
	Initial: []uint32{0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19},
}

var sha224 = blockhash.Algorithm{
	Package: "crypto/sha256", Tag: "sha\x02", Size: Size224, Compress: compress,
	Initial: []uint32{0xc1059ed8, 0x367cd507, 0x3070dd17, 0xf70e5939, 0xffc00b31, 0x68581511, 0x64f98fa7, 0xbefa4fa4},
}

// New returns a running SHA-256 hash.
func New() hash.Hash { return sha256.New() }

// New224 returns a running SHA-224 hash.
func New224() hash.Hash { return sha224.New() }

// Sum256 returns the SHA-256 hash of data, as an array. Print it with %x.
func Sum256(data []byte) [Size]byte { return [Size]byte(sha256.Sum(data)) }

// Sum224 returns the SHA-224 hash of data, as an array.
func Sum224(data []byte) [Size224]byte { return [Size224]byte(sha224.Sum(data)) }

// roundConstants are the fractions of the cube roots of the first 64 primes.
var roundConstants []uint32

func computeConstants() {
	for n := 2; len(roundConstants) < 64; n++ {
		divisor := 2
		for n%divisor != 0 {
			divisor++
		}
		if divisor == n {
			roundConstants = append(roundConstants, uint32(int64(math.Cbrt(float64(n))*(1<<32))))
		}
	}
}

func compress(state *[8]uint32, w *[16]uint32) {
	if roundConstants == nil {
		computeConstants()
	}
	a, b, c, d, e, f, g, h := state[0], state[1], state[2], state[3], state[4], state[5], state[6], state[7]
	for t, constant := range roundConstants {
		if t >= 16 {
			x, y := w[(t+1)&15], w[(t+14)&15]
			w[t&15] += (x>>7 | x<<25) ^ (x>>18 | x<<14) ^ x>>3
			w[t&15] += (y>>17 | y<<15) ^ (y>>19 | y<<13) ^ y>>10
			w[t&15] += w[(t+9)&15]
		}
		choice := h + ((e>>6 | e<<26) ^ (e>>11 | e<<21) ^ (e>>25 | e<<7)) + (e&f ^ ^e&g) + constant + w[t&15]
		majority := ((a>>2 | a<<30) ^ (a>>13 | a<<19) ^ (a>>22 | a<<10)) + (a&b ^ a&c ^ b&c)
		a, b, c, d, e, f, g, h = choice+majority, a, b, c, d+choice, e, f, g
	}
	for i, word := range [...]uint32{a, b, c, d, e, f, g, h} {
		state[i] += word
	}
}
