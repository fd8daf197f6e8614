// Package blockhash does what MD5, SHA-1 and SHA-256 have in common: it cuts the
// input into blocks, pads the last, and feeds them to a compression function.
package blockhash

import (
	"errors"
	"hash"
	"internal/endian"
)

const blockSize = 64

// Algorithm describes one hash function.
type Algorithm struct {
	// Package starts error messages, and Tag starts a saved state.
	Package, Tag string
	Size         int
	Initial      []uint32
	LittleEndian bool
	Compress     func(state *[8]uint32, block *[16]uint32)
}

// Digest is a running hash.
type Digest struct {
	algorithm *Algorithm
	state     [8]uint32
	block     [blockSize]byte
	length    int
}

// New returns a running hash of nothing.
func (a *Algorithm) New() *Digest {
	d := &Digest{algorithm: a}
	d.Reset()
	return d
}

// Sum returns the hash of data.
func (a *Algorithm) Sum(data []byte) []byte {
	d := a.New()
	d.Write(data)
	return d.finish(make([]byte, 0, a.Size))
}

func (d *Digest) Size() int      { return d.algorithm.Size }
func (d *Digest) BlockSize() int { return blockSize }

func (d *Digest) Reset() {
	copy(d.state[:], d.algorithm.Initial)
	d.length = 0
}

func (d *Digest) Write(p []byte) (int, error) {
	for rest := p; len(rest) > 0; {
		n := copy(d.block[d.length%blockSize:], rest)
		rest, d.length = rest[n:], d.length+n
		if d.length%blockSize == 0 {
			words := d.words()
			d.algorithm.Compress(&d.state, &words)
		}
	}
	return len(p), nil
}

func (d *Digest) words() (words [16]uint32) {
	block := d.block[:]
	for i := range words {
		if d.algorithm.LittleEndian {
			words[i] = endian.Little32(block, 4*i)
		} else {
			words[i] = endian.Big32(block, 4*i)
		}
	}
	return words
}

func (d *Digest) finish(b []byte) []byte {
	used := d.length % blockSize
	d.block[used] = 0x80
	clear(d.block[used+1:])
	words := d.words()
	if used >= blockSize-8 {
		d.algorithm.Compress(&d.state, &words)
		words = [16]uint32{}
	}
	words[14], words[15] = uint32(d.length>>29), uint32(d.length)<<3
	appendWord := endian.AppendBig32
	if d.algorithm.LittleEndian {
		words[14], words[15], appendWord = words[15], words[14], endian.AppendLittle32
	}
	d.algorithm.Compress(&d.state, &words)
	for i := range d.Size() / 4 {
		b = appendWord(b, d.state[i])
	}
	return b
}

func (d *Digest) Sum(b []byte) []byte {
	twin := *d
	return twin.finish(b)
}

func (d *Digest) Clone() (hash.Cloner, error) {
	twin := *d
	return &twin, nil
}

func (d *Digest) AppendBinary(b []byte) ([]byte, error) {
	b = append(b, d.algorithm.Tag...)
	for i := range d.algorithm.Initial {
		b = endian.AppendBig32(b, d.state[i])
	}
	clear(d.block[d.length%blockSize:])
	return endian.AppendBig64(append(b, d.block[:]...), uint64(d.length)), nil
}

func (d *Digest) MarshalBinary() ([]byte, error) { return d.AppendBinary(nil) }

func (d *Digest) UnmarshalBinary(b []byte) error {
	a := d.algorithm
	if string(b[:min(len(b), len(a.Tag))]) != a.Tag {
		return errors.New(a.Package + ": invalid hash state identifier")
	}
	blockAt := len(a.Tag) + 4*len(a.Initial)
	if len(b) != blockAt+blockSize+8 {
		return errors.New(a.Package + ": invalid hash state size")
	}
	for i := range a.Initial {
		d.state[i] = endian.Big32(b, len(a.Tag)+4*i)
	}
	copy(d.block[:], b[blockAt:])
	d.length = int(endian.Big64(b, blockAt+blockSize))
	return nil
}
