package rand

import (
	"errors"
	"internal/endian"
)

// PCG is a small, fast Source with 128 bits of state. Its zero value is NewPCG(0, 0).
type PCG struct{ hi, lo uint64 }

// NewPCG returns a Source that always gives the same numbers for the same two seeds.
func NewPCG(seed1, seed2 uint64) *PCG { return &PCG{seed1, seed2} }

// Seed restarts the sequence, as NewPCG would begin it.
func (p *PCG) Seed(seed1, seed2 uint64) { p.hi, p.lo = seed1, seed2 }

func stepPCG(hi, lo uint64) (nextHi, nextLo, output uint64)

// Uint64 returns the next 64 bits.
func (p *PCG) Uint64() uint64 {
	hi, lo, output := stepPCG(p.hi, p.lo)
	p.Seed(hi, lo)
	return output
}

const pcgTag = "pcg:"

// AppendBinary adds the generator's state to b.
func (p *PCG) AppendBinary(b []byte) ([]byte, error) {
	return endian.AppendBig64(endian.AppendBig64(append(b, pcgTag...), p.hi), p.lo), nil
}

// MarshalBinary returns the generator's state.
func (p *PCG) MarshalBinary() ([]byte, error) { return p.AppendBinary(nil) }

// UnmarshalBinary restores a state that MarshalBinary returned.
func (p *PCG) UnmarshalBinary(data []byte) error {
	state, tagged := untag(data, pcgTag)
	if !tagged || len(state) != 16 {
		return errors.New("invalid PCG encoding")
	}
	p.Seed(endian.Big64(state, 0), endian.Big64(state, 8))
	return nil
}

func untag(data []byte, tag string) (rest []byte, tagged bool) {
	if len(data) < len(tag) || string(data[:len(tag)]) != tag {
		return data, false
	}
	return data[len(tag):], true
}
