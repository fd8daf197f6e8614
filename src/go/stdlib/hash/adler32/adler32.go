// Package adler32 has the Adler-32 checksum (RFC 1950).
package adler32

import (
	"hash"
	"internal/endian"
)

// Size is the length of a checksum in bytes.
const Size = 4

const modulus = 65521

type digest struct{ bytes, sums uint32 }

// New returns a running checksum.
func New() hash.Hash32 { return &digest{bytes: 1} }

// Checksum returns the checksum of data.
func Checksum(data []byte) uint32 {
	d := New()
	d.Write(data)
	return d.Sum32()
}

func (d *digest) Size() int           { return Size }
func (d *digest) BlockSize() int      { return 4 }
func (d *digest) Reset()              { *d = digest{bytes: 1} }
func (d *digest) Sum32() uint32       { return d.sums<<16 | d.bytes }
func (d *digest) Sum(b []byte) []byte { return endian.AppendBig32(b, d.Sum32()) }

func (d *digest) Write(p []byte) (int, error) {
	for _, b := range p {
		d.bytes = (d.bytes + uint32(b)) % modulus
		d.sums = (d.sums + d.bytes) % modulus
	}
	return len(p), nil
}
