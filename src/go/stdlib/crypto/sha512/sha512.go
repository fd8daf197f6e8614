// Package sha512 has the SHA-512 and SHA-384 hashes, and two shortened forms of SHA-512 (FIPS 180-4).
package sha512

import "hash"

const (
	// Size is the length of a SHA-512 hash in bytes.
	Size = 64
	// Size224 is the length of a SHA-512/224 hash in bytes.
	Size224 = 28
	// Size256 is the length of a SHA-512/256 hash in bytes.
	Size256 = 32
	// Size384 is the length of a SHA-384 hash in bytes.
	Size384 = 48
	// BlockSize is how many bytes the function works on at a time.
	BlockSize = 128
)

func hashOf(message string, size int) string

type digest struct {
	size    int
	message string
}

func (d *digest) Size() int           { return d.size }
func (d *digest) BlockSize() int      { return BlockSize }
func (d *digest) Reset()              { d.message = "" }
func (d *digest) Sum(b []byte) []byte { return append(b, hashOf(d.message, d.size)...) }

func (d *digest) Write(p []byte) (int, error) {
	d.message += string(p)
	return len(p), nil
}

// New returns a running SHA-512 hash.
func New() hash.Hash { return &digest{size: Size} }

// New384 returns a running SHA-384 hash.
func New384() hash.Hash { return &digest{size: Size384} }

// New512_224 returns a running SHA-512/224 hash.
func New512_224() hash.Hash { return &digest{size: Size224} }

// New512_256 returns a running SHA-512/256 hash.
func New512_256() hash.Hash { return &digest{size: Size256} }

func sum(data []byte, size int) []byte { return []byte(hashOf(string(data), size)) }

// Sum512 returns the SHA-512 hash of data, as an array. Print it with %x.
func Sum512(data []byte) [Size]byte { return [Size]byte(sum(data, Size)) }

// Sum384 returns the SHA-384 hash of data.
func Sum384(data []byte) [Size384]byte { return [Size384]byte(sum(data, Size384)) }

// Sum512_224 returns the SHA-512/224 hash of data.
func Sum512_224(data []byte) [Size224]byte { return [Size224]byte(sum(data, Size224)) }

// Sum512_256 returns the SHA-512/256 hash of data.
func Sum512_256(data []byte) [Size256]byte { return [Size256]byte(sum(data, Size256)) }
