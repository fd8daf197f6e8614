// Package base64 writes each three bytes as four printable characters, and reads them back (RFC 4648).
package base64

import "strconv"

const (
	// StdPadding is the usual character that fills out the last group of four.
	StdPadding rune = '='
	// NoPadding leaves the last group short.
	NoPadding rune = -1
)

const lettersAndDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"

var (
	// StdEncoding is ordinary base64, with + and /.
	StdEncoding = NewEncoding(lettersAndDigits + "+/")
	// URLEncoding uses - and _, which are safe in URLs and file names.
	URLEncoding = NewEncoding(lettersAndDigits + "-_")
	// RawStdEncoding is StdEncoding without padding.
	RawStdEncoding = StdEncoding.WithPadding(NoPadding)
	// RawURLEncoding is URLEncoding without padding.
	RawURLEncoding = URLEncoding.WithPadding(NoPadding)
)

// Encoding is an alphabet of 64 characters, and a rule for padding.
type Encoding struct {
	alphabet string
	// rank is one more than each character's value, and 0 outside the alphabet.
	rank    [256]byte
	padding rune
	strict  bool
}

// CorruptInputError is the position at which the input stopped being base64.
type CorruptInputError int64

// Error names the position.
func (e CorruptInputError) Error() string {
	return "illegal base64 data at input byte " + strconv.Itoa(int(e))
}

func isNewline(c rune) bool { return c == '\n' || c == '\r' }

// NewEncoding returns a padded encoding whose alphabet is the 64 different bytes of encoder.
func NewEncoding(encoder string) *Encoding {
	if len(encoder) != 64 {
		panic("encoding alphabet is not 64-bytes long")
	}
	enc := &Encoding{alphabet: encoder, padding: StdPadding}
	for value := range byte(64) {
		c := encoder[value]
		if isNewline(rune(c)) {
			panic("encoding alphabet contains newline character")
		}
		if enc.rank[c] != 0 {
			panic("encoding alphabet includes duplicate symbols")
		}
		enc.rank[c] = value + 1
	}
	return enc
}

// WithPadding returns a copy of the encoding with another padding character, or NoPadding.
func (enc Encoding) WithPadding(padding rune) *Encoding {
	if padding < NoPadding || padding > 0xFF || isNewline(padding) {
		panic("invalid padding")
	}
	if padding != NoPadding && enc.rank[padding] != 0 {
		panic("padding contained in alphabet")
	}
	enc.padding = padding
	return &enc
}

// Strict returns a copy of the encoding that rejects input whose unused last bits are not zero.
func (enc Encoding) Strict() *Encoding {
	enc.strict = true
	return &enc
}

// EncodedLen returns how many characters n bytes take.
func (enc *Encoding) EncodedLen(n int) int {
	if enc.padding != NoPadding {
		n = (n + 2) / 3 * 3
	}
	return (4*n + 2) / 3
}

// DecodedLen returns the most bytes that n characters can stand for.
func (enc *Encoding) DecodedLen(n int) int {
	if enc.padding != NoPadding {
		n -= n % 4
	}
	return 3 * n / 4
}

// Encode writes the characters for src into dst, which needs room for EncodedLen(len(src)).
func (enc *Encoding) Encode(dst, src []byte) {
	var queue uint32
	queued, n := 0, 0
	for _, b := range src {
		queue = queue<<8 | uint32(b)
		for queued += 8; queued >= 6; n++ {
			queued -= 6
			dst[n] = enc.alphabet[queue>>queued&63]
		}
	}
	if queued > 0 {
		dst[n] = enc.alphabet[queue<<(6-queued)&63]
		n++
	}
	for ; n < enc.EncodedLen(len(src)); n++ {
		dst[n] = byte(enc.padding)
	}
}

// AppendEncode adds the characters for src to dst.
func (enc *Encoding) AppendEncode(dst, src []byte) []byte {
	longer := append(dst, make([]byte, enc.EncodedLen(len(src)))...)
	enc.Encode(longer[len(dst):], src)
	return longer
}

// EncodeToString returns src as base64 text.
func (enc *Encoding) EncodeToString(src []byte) string { return string(enc.AppendEncode(nil, src)) }

func skipNewlines(src []byte, at int) int {
	for at < len(src) && isNewline(rune(src[at])) {
		at++
	}
	return at
}

// Decode writes the bytes that src stands for into dst, skipping newlines. It returns
// how many it wrote, also after a CorruptInputError.
func (enc *Encoding) Decode(dst, src []byte) (n int, err error) {
	for at := skipNewlines(src, 0); at < len(src); {
		var group uint32
		count := 0
		for ; count < 4 && at < len(src) && enc.rank[src[at]] != 0; count++ {
			group |= uint32(enc.rank[src[at]]-1) << (18 - 6*count)
			at = skipNewlines(src, at+1)
		}
		if count < 4 {
			if at, err = enc.endGroup(src, at, count); err != nil {
				return n, err
			}
			if enc.strict && group<<(8*count) != 0 {
				return n, CorruptInputError(at - (4 - count))
			}
		}
		for i := range count - 1 {
			dst[n] = byte(group >> (16 - 8*i))
			n++
		}
		if count < 4 && at < len(src) {
			return n, CorruptInputError(at)
		}
	}
	return n, nil
}

// endGroup checks what follows a group of only count characters, and returns the position after its padding.
func (enc *Encoding) endGroup(src []byte, at, count int) (int, error) {
	if at == len(src) {
		if count == 1 || enc.padding != NoPadding {
			return at, CorruptInputError(at - count)
		}
		return at, nil
	}
	if count < 2 || rune(src[at]) != enc.padding {
		return at, CorruptInputError(at)
	}
	at = skipNewlines(src, at+1)
	switch {
	case count == 3:
		return at, nil
	case at == len(src):
		return at, CorruptInputError(at)
	case rune(src[at]) != enc.padding:
		return at, CorruptInputError(at - 1)
	}
	return skipNewlines(src, at+1), nil
}

// AppendDecode adds to dst the bytes that src stands for, as far as it is valid.
func (enc *Encoding) AppendDecode(dst, src []byte) ([]byte, error) {
	longer := append(dst, make([]byte, 3*len(src)/4)...)
	n, err := enc.Decode(longer[len(dst):], src)
	return longer[:len(dst)+n], err
}

// DecodeString returns the bytes that the base64 text s stands for, as far as it is valid.
func (enc *Encoding) DecodeString(s string) ([]byte, error) {
	return enc.AppendDecode(make([]byte, 0, enc.DecodedLen(len(s))), []byte(s))
}
