package binary

import (
	"errors"
	"io"
)

// The most bytes that a varint of 16, 32 and 64 bits takes.
const (
	MaxVarintLen16 = 3
	MaxVarintLen32 = 5
	MaxVarintLen64 = 10
)

// Each byte holds a digit in base 128, the lowest first. All but the last have the top bit set.
const radix = 128

var errOverflow = errors.New("binary: varint overflows a 64-bit integer")

// A signed value is stored as 0, -1, 1, -2, 2 and so on, so that small sizes stay short.
func interleave(x int64) uint64 {
	if x < 0 {
		return uint64(^x)*2 + 1
	}
	return uint64(x) * 2
}

func deinterleave(u uint64) int64 {
	if u%2 == 1 {
		return ^int64(u / 2)
	}
	return int64(u / 2)
}

// AppendUvarint appends x to buf in as few bytes as it needs.
func AppendUvarint(buf []byte, x uint64) []byte {
	for ; x >= radix; x /= radix {
		buf = append(buf, byte(x%radix+radix))
	}
	return append(buf, byte(x))
}

// AppendVarint is AppendUvarint for a signed value.
func AppendVarint(buf []byte, x int64) []byte { return AppendUvarint(buf, interleave(x)) }

// PutUvarint writes x at the start of buf, which must be long enough, and returns the number of bytes.
func PutUvarint(buf []byte, x uint64) int {
	encoded := AppendUvarint(nil, x)
	for i, b := range encoded {
		buf[i] = b
	}
	return len(encoded)
}

// PutVarint is PutUvarint for a signed value.
func PutVarint(buf []byte, x int64) int { return PutUvarint(buf, interleave(x)) }

// Uvarint reads a value from the start of buf and returns its length too:
// 0 if buf ends too soon, and negative if the value needs more than 64 bits.
func Uvarint(buf []byte) (uint64, int) {
	last := 0
	for last < min(len(buf), MaxVarintLen64) && buf[last] >= radix {
		last++
	}
	switch {
	case last == len(buf):
		return 0, 0
	case last == MaxVarintLen64, last == MaxVarintLen64-1 && buf[last] > 1:
		return 0, -(last + 1)
	}
	return fromDigits(buf[:last+1]), last + 1
}

func fromDigits(digits []byte) (x uint64) {
	for i := len(digits) - 1; i >= 0; i-- {
		x = x*radix + uint64(digits[i]%radix)
	}
	return x
}

// Varint is Uvarint for a signed value.
func Varint(buf []byte) (int64, int) {
	u, n := Uvarint(buf)
	return deinterleave(u), n
}

// ReadUvarint reads one value from r. The error is io.EOF only if no byte was read.
func ReadUvarint(r io.ByteReader) (uint64, error) {
	var digits []byte
	for len(digits) < MaxVarintLen64 {
		b, err := r.ReadByte()
		if err == io.EOF && digits != nil {
			err = io.ErrUnexpectedEOF
		}
		if err != nil {
			return fromDigits(digits), err
		}
		if len(digits) == MaxVarintLen64-1 && 1 < b && b < radix {
			break
		}
		if digits = append(digits, b); b < radix {
			return fromDigits(digits), nil
		}
	}
	return fromDigits(digits), errOverflow
}

// ReadVarint is ReadUvarint for a signed value.
func ReadVarint(r io.ByteReader) (int64, error) {
	u, err := ReadUvarint(r)
	return deinterleave(u), err
}
