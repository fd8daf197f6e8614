// Package hash names the interfaces that hash functions share.
package hash

import "io"

// Hash is a running hash: write the data to it, then call Sum(nil).
type Hash interface {
	io.Writer
	// Sum appends the hash of what was written to b. It does not hash b.
	Sum(b []byte) []byte
	// Reset forgets what was written.
	Reset()
	// Size returns the length of the hash in bytes.
	Size() int
	// BlockSize returns how many bytes the function works on at a time.
	BlockSize() int
}

// Hash32 is a Hash whose result fits in 32 bits.
type Hash32 interface {
	Hash
	// Sum32 returns the hash as a number.
	Sum32() uint32
}

// Hash64 is a Hash whose result fits in 64 bits.
type Hash64 interface {
	Hash
	// Sum64 returns the hash as a number.
	Sum64() uint64
}

// Cloner is a Hash that can be copied part of the way through its input.
type Cloner interface {
	Hash
	// Clone returns an independent hash in the same state.
	Clone() (Cloner, error)
}

// XOF is a hash from which any amount of output can be read.
type XOF interface {
	io.Writer
	io.Reader
	// Reset forgets what was written.
	Reset()
	// BlockSize returns how many bytes the function works on at a time.
	BlockSize() int
}
