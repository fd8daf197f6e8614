package rand

import (
	"errors"
	"internal/endian"
	"math/bits"
)

// outputsPerKey is how many values a key yields; the rest of its 16 blocks is the next key.
const outputsPerKey = 124

// ChaCha8 is a cryptographically strong Source. It follows the C2SP specification "ChaCha8Rand".
type ChaCha8 struct {
	key    [8]uint32
	stream [256]uint32
	used   int
	// unread holds the bytes that Read has drawn but not used.
	unread string
}

// NewChaCha8 returns a Source that always gives the same numbers for the same seed.
func NewChaCha8(seed [32]byte) *ChaCha8 {
	c := &ChaCha8{}
	c.Seed(seed)
	return c
}

// Seed restarts the sequence, as NewChaCha8 would begin it.
func (c *ChaCha8) Seed(seed [32]byte) {
	for i := range c.key {
		c.key[i] = endian.Little32(seed[:], 4*i)
	}
	c.unread = ""
	c.expand()
}

// expand computes the key's 16 blocks, whose words are interleaved in groups of four blocks.
func (c *ChaCha8) expand() {
	for block := range 16 {
		x := [16]uint32{0x61707865, 0x3320646e, 0x79622d32, 0x6b206574, 12: uint32(block)}
		copy(x[4:], c.key[:])
		for round := range 8 {
			slant := round % 2
			for i := range 4 {
				quarterRound(&x, i, 4+(i+slant)%4, 8+(i+2*slant)%4, 12+(i+3*slant)%4)
			}
		}
		for i, word := range c.key {
			x[4+i] += word
		}
		for i, word := range x {
			c.stream[block/4*64+i*4+block%4] = word
		}
	}
	c.used = 0
}

func quarterRound(x *[16]uint32, a, b, c, d int) {
	mix := func(sum, addend, target, turn int) {
		x[sum] += x[addend]
		x[target] = bits.RotateLeft32(x[target]^x[sum], turn)
	}
	mix(a, b, d, 16)
	mix(c, d, b, 12)
	mix(a, b, d, 8)
	mix(c, d, b, 7)
}

func (c *ChaCha8) next() (low, high uint32) {
	if c.used == outputsPerKey {
		copy(c.key[:], c.stream[2*outputsPerKey:])
		c.expand()
	}
	c.used++
	return c.stream[2*c.used-2], c.stream[2*c.used-1]
}

// Uint64 returns the next 64 bits.
func (c *ChaCha8) Uint64() uint64 {
	low, high := c.next()
	return uint64(high)<<32 | uint64(low)
}

// Read fills p with random bytes. It never fails.
func (c *ChaCha8) Read(p []byte) (n int, err error) {
	for n < len(p) {
		if c.unread == "" {
			low, high := c.next()
			c.unread = string(endian.AppendLittle32(endian.AppendLittle32(nil, low), high))
		}
		count := copy(p[n:], c.unread)
		n, c.unread = n+count, c.unread[count:]
	}
	return n, nil
}

const unreadTag, chachaTag = "readbuf:", "chacha8:"

// AppendBinary adds the generator's state to b.
func (c *ChaCha8) AppendBinary(b []byte) ([]byte, error) {
	if c.unread != "" {
		b = append(b, unreadTag+string(rune(len(c.unread)))+c.unread...)
	}
	b = endian.AppendBig64(append(b, chachaTag...), uint64(c.used))
	for _, word := range c.key {
		b = endian.AppendLittle32(b, word)
	}
	return b, nil
}

// MarshalBinary returns the generator's state.
func (c *ChaCha8) MarshalBinary() ([]byte, error) { return c.AppendBinary(nil) }

// UnmarshalBinary restores a state that MarshalBinary returned.
func (c *ChaCha8) UnmarshalBinary(data []byte) error {
	unread := ""
	if rest, tagged := untag(data, unreadTag); tagged {
		if len(rest) == 0 || int(rest[0]) >= len(rest) {
			return errors.New("invalid ChaCha8 Read buffer encoding")
		}
		unread, data = string(rest[1:][:rest[0]]), rest[1:][rest[0]:]
	}
	state, tagged := untag(data, chachaTag)
	if !tagged || len(state) != 8+32 || endian.Big64(state, 0) > outputsPerKey {
		return errors.New("invalid ChaCha8 encoding")
	}
	c.Seed([32]byte(state[8:]))
	c.used, c.unread = int(state[7]), unread
	return nil
}
