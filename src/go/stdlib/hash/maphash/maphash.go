// Package maphash hashes text for hash tables. The results depend on a seed, and differ from run to run.
package maphash

import "internal/sched"

// Seed chooses one of many hash functions. Get one from MakeSeed.
type Seed struct{ s uint64 }

// MakeSeed returns a random seed.
func MakeSeed() Seed { return Seed{uint64(sched.Random())<<32 | uint64(sched.Random()) | 1} }

func (seed Seed) check() {
	if seed.s == 0 {
		panic("maphash: use of uninitialized Seed")
	}
}

// stir spreads each bit over the word. Words of 32 bits are far cheaper here than one of 64.
func stir(n uint32) uint32 {
	n *= 0x9e3779b1
	return n ^ n>>15
}

// String returns the hash of s.
func String(seed Seed, s string) uint64 {
	seed.check()
	high, low := uint32(seed.s>>32), uint32(seed.s)
	for i := range len(s) {
		low = stir(low + uint32(s[i]) + high)
		high = stir(high ^ low)
	}
	return uint64(high)<<32 | uint64(stir(low+high))
}

// Bytes returns the hash of b.
func Bytes(seed Seed, b []byte) uint64 { return String(seed, string(b)) }

// Hash is a running hash. The zero value picks a random seed.
type Hash struct {
	_       [0]func()
	seed    Seed
	written string
}

// Seed returns h's seed.
func (h *Hash) Seed() Seed {
	if h.seed.s == 0 {
		h.seed = MakeSeed()
	}
	return h.seed
}

// SetSeed starts h afresh with the given seed.
func (h *Hash) SetSeed(seed Seed) {
	seed.check()
	h.seed, h.written = seed, ""
}

// Reset forgets what was written, and keeps the seed.
func (h *Hash) Reset() { h.written = "" }

// WriteString adds s. It never fails.
func (h *Hash) WriteString(s string) (int, error) {
	h.written += s
	return len(s), nil
}

// Write adds b. It never fails.
func (h *Hash) Write(b []byte) (int, error) { return h.WriteString(string(b)) }

// WriteByte adds b. It never fails.
func (h *Hash) WriteByte(b byte) error {
	h.written += string([]byte{b})
	return nil
}

// Sum64 returns the hash of what was written.
func (h *Hash) Sum64() uint64 { return String(h.Seed(), h.written) }

// Sum appends the bytes of Sum64 to b, lowest first.
func (h *Hash) Sum(b []byte) []byte {
	sum := h.Sum64()
	for i := range h.Size() {
		b = append(b, byte(sum>>(8*i)))
	}
	return b
}

// Size returns the length of the hash in bytes.
func (h *Hash) Size() int { return 8 }

// BlockSize returns the size of write that suits h best.
func (h *Hash) BlockSize() int { return 128 }
