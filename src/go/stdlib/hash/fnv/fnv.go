// Package fnv has the Fowler-Noll-Vo hashes, which are quick and simple but not secure.
package fnv

import (
	"hash"
	"internal/endian"
)

// width describes one size of the hash, in words with the most significant first.
// Each prime is 2**shift + factor.
type width struct {
	basis  []uint32
	shift  int
	factor int
}

var (
	bits32  = &width{[]uint32{0x811c9dc5}, 24, 0x193}
	bits64  = &width{[]uint32{0xcbf29ce4, 0x84222325}, 40, 0x1b3}
	bits128 = &width{[]uint32{0x6c62272e, 0x07bb0142, 0x62b82175, 0x6295c58d}, 88, 0x13b}
)

type digest struct {
	*width
	xorFirst bool
	words    [4]uint32
}

func start(w *width, xorFirst bool) *digest {
	d := &digest{width: w, xorFirst: xorFirst}
	d.Reset()
	return d
}

// New32 returns a 32-bit FNV-1 hash.
func New32() hash.Hash32 { return start(bits32, false) }

// New32a returns a 32-bit FNV-1a hash, the variant that mixes better.
func New32a() hash.Hash32 { return start(bits32, true) }

// New64 returns a 64-bit FNV-1 hash.
func New64() hash.Hash64 { return start(bits64, false) }

// New64a returns a 64-bit FNV-1a hash, the variant that mixes better.
func New64a() hash.Hash64 { return start(bits64, true) }

// New128 returns a 128-bit FNV-1 hash.
func New128() hash.Hash { return start(bits128, false) }

// New128a returns a 128-bit FNV-1a hash, the variant that mixes better.
func New128a() hash.Hash { return start(bits128, true) }

func (d *digest) Write(data []byte) (int, error) {
	last := len(d.basis) - 1
	for _, b := range data {
		if d.xorFirst {
			d.words[last] ^= uint32(b)
		}
		d.multiply()
		if !d.xorFirst {
			d.words[last] ^= uint32(b)
		}
	}
	return len(data), nil
}

// multiply works a word at a time, so that no product needs more than 53 bits.
func (d *digest) multiply() {
	last := len(d.basis) - 1
	// The shifted copy reaches only the top word, or the top two of the widest hash.
	lowest, second := d.words[last], d.words[max(last-1, 0)]
	carry := 0
	for i := last; i >= 0; i-- {
		carry += int(d.words[i]) * d.factor
		switch last - i - d.shift/32 {
		case 0:
			carry += int(lowest << (d.shift % 32))
		case 1:
			carry += int(second<<(d.shift%32) | lowest>>(32-d.shift%32))
		}
		d.words[i], carry = uint32(carry), carry>>32
	}
}

func (d *digest) Sum(b []byte) []byte {
	for i := range d.basis {
		b = endian.AppendBig32(b, d.words[i])
	}
	return b
}

func (d *digest) Reset()         { copy(d.words[:], d.basis) }
func (d *digest) Size() int      { return 4 * len(d.basis) }
func (d *digest) BlockSize() int { return 1 }
func (d *digest) Sum32() uint32  { return d.words[0] }
func (d *digest) Sum64() uint64  { return uint64(d.words[0])<<32 | uint64(d.words[1]) }

func (d *digest) Clone() (hash.Cloner, error) {
	twin := *d
	return &twin, nil
}
