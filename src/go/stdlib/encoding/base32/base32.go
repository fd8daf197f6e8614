// Package base32 writes bytes as text of 32 letters and digits (RFC 4648).
package base32

import (
	"internal/sched"
	"io"
	"strconv"
	"strings"
)

// The usual choices for WithPadding.
const (
	StdPadding rune = '='
	NoPadding  rune = -1
)

// Encoding is an alphabet, with the character that fills up the last group of eight.
type Encoding struct{ alphabet, padding string }

// StdEncoding has A to Z and 2 to 7.
var StdEncoding = &Encoding{"ABCDEFGHIJKLMNOPQRSTUVWXYZ234567", "="}

// HexEncoding has 0 to 9 and A to V, and so sorts as the bytes do.
var HexEncoding = &Encoding{"0123456789ABCDEFGHIJKLMNOPQRSTUV", "="}

// WithPadding returns a copy of enc with another padding character, or with NoPadding.
func (enc Encoding) WithPadding(padding rune) *Encoding {
	enc.padding = ""
	if padding != NoPadding {
		if padding < NoPadding || padding > 0xff || padding == '\r' || padding == '\n' {
			panic("invalid padding")
		}
		if enc.padding = string([]byte{byte(padding)}); strings.Contains(enc.alphabet, enc.padding) {
			panic("padding contained in alphabet")
		}
	}
	return &enc
}

// EncodeToString returns src as text.
func (enc *Encoding) EncodeToString(src []byte) (text string) {
	for bit := 0; bit < 8*len(src); bit += 5 {
		window := int(src[bit/8]) << 8
		if bit/8+1 < len(src) {
			window += int(src[bit/8+1])
		}
		digit := window >> (11 - bit%8) & 31
		text += enc.alphabet[digit : digit+1]
	}
	return text + strings.Repeat(enc.padding, -len(text)&7)
}

// CorruptInputError is the offset of a character that does not belong.
type CorruptInputError int64

// Error gives the offset.
func (e CorruptInputError) Error() string {
	return "illegal base32 data at input byte " + strconv.Itoa(int(e))
}

// DecodeString returns the bytes that s stands for. Line endings are ignored.
func (enc *Encoding) DecodeString(s string) ([]byte, error) {
	s = strings.NewReplacer("\r", "", "\n", "").Replace(s)
	digits := strings.TrimRight(s, enc.padding)
	data, window := []byte{}, 0
	for i := range len(digits) {
		digit := strings.IndexByte(enc.alphabet, digits[i])
		if digit < 0 {
			if digits[i:i+1] == enc.padding {
				sched.Unsupported("base32 text with padding in its middle")
			}
			return data[:i/8*5], CorruptInputError(i)
		}
		if window = window&0xff<<5 | digit; 5*(i+1)/8 > len(data) {
			data = append(data, byte(window>>(5*(i+1)%8)))
		}
	}
	if enc.EncodedLen(len(data)) != len(s) || (8*len(data)+4)/5 != len(digits) {
		sched.Unsupported("base32 text of a wrong length")
	}
	return data, nil
}

// EncodedLen returns the length of the text for n bytes.
func (enc *Encoding) EncodedLen(n int) int {
	digits := (8*n + 4) / 5
	return digits + len(enc.padding)*(-digits&7)
}

// DecodedLen returns the most bytes that a text of length n can stand for.
func (enc *Encoding) DecodedLen(n int) int { return 5 * (n - len(enc.padding)*(n%8)) / 8 }

// fill is like copy, but panics if dst is too short.
func fill(dst, src []byte) int {
	for i, b := range src {
		dst[i] = b
	}
	return len(src)
}

// Encode writes the text for src into dst, which needs EncodedLen(len(src)) bytes.
func (enc *Encoding) Encode(dst, src []byte) { fill(dst, []byte(enc.EncodeToString(src))) }

// Decode writes the bytes that src stands for into dst, and returns how many there are.
func (enc *Encoding) Decode(dst, src []byte) (n int, err error) {
	data, err := enc.DecodeString(string(src))
	return fill(dst, data), err
}

type encoder struct {
	enc  *Encoding
	w    io.Writer
	held []byte
}

// NewEncoder returns a writer that passes text on to w. Close it to write the last group.
func NewEncoder(enc *Encoding, w io.Writer) io.WriteCloser { return &encoder{enc: enc, w: w} }

func (e *encoder) emit(count int) (err error) {
	if count > 0 {
		_, err = io.WriteString(e.w, e.enc.EncodeToString(e.held[:count]))
		e.held = e.held[count:]
	}
	return err
}

func (e *encoder) Write(p []byte) (int, error) {
	e.held = append(e.held, p...)
	if err := e.emit(len(e.held) / 5 * 5); err != nil {
		return 0, err
	}
	return len(p), nil
}

func (e *encoder) Close() error { return e.emit(len(e.held)) }
