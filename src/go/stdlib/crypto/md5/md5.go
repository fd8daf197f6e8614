// Package md5 has the MD5 hash (RFC 1321). It is broken, and unfit for security.
package md5

import (
	"hash"
	"internal/blockhash"
	"math"
)

const (
	// Size is the length of an MD5 hash in bytes.
	Size = 16
	// BlockSize is how many bytes the function works on at a time.
	BlockSize = 64
)

var md5 = blockhash.Algorithm{
	Package: "crypto/md5", Tag: "md5\x01", Size: Size, Compress: compress, LittleEndian: true,
	Initial: []uint32{0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476},
}

// New returns a running MD5 hash.
func New() hash.Hash { return &digest{*md5.New()} }

// digest gives the hash the name that %T shows under Go.
type digest struct{ blockhash.Digest }

// Sum returns the MD5 hash of data, as an array. Print it with %x.
func Sum(data []byte) [Size]byte { return [Size]byte(md5.Sum(data)) }

// turns holds the four rotations of each of the four rounds.
var turns = [16]uint8{7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21}

// sines holds a constant for each step, computed on first use.
var sines []uint32

func compress(state *[8]uint32, w *[16]uint32) {
	for len(sines) < 64 {
		sines = append(sines, uint32(math.Abs(math.Sin(float64(len(sines)+1)))*(1<<32)))
	}
	a, b, c, d := state[0], state[1], state[2], state[3]
	for step, sine := range sines {
		sum := a + sine
		switch step / 16 {
		case 0:
			sum += (b&c | d&^b) + w[step]
		case 1:
			sum += (b&d | c&^d) + w[(5*step+1)&15]
		case 2:
			sum += (b ^ c ^ d) + w[(3*step+5)&15]
		case 3:
			sum += (c ^ (b | ^d)) + w[7*step&15]
		}
		turn := turns[step/16*4+step&3]
		a, b, c, d = d, b+(sum<<turn|sum>>(32-turn)), b, c
	}
	for i, word := range [...]uint32{a, b, c, d} {
		state[i] += word
	}
}
