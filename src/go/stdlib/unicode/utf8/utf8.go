// Package utf8 converts between runes and UTF-8, the encoding of Go's strings.
package utf8

const (
	// RuneError stands in for bytes that are not valid UTF-8.
	RuneError = '\uFFFD'
	// RuneSelf is the first code point that needs more than one byte.
	RuneSelf = 0x80
	// MaxRune is the highest code point.
	MaxRune = '\U0010FFFF'
	// UTFMax is the most bytes that one rune can take.
	UTFMax = 4
)

type text interface{ string | []byte }

// scan reads the sequence that starts s, which is not empty. A size of 0 means
// that the sequence is valid so far but cut short.
func scan[T text](s T) (r rune, size int) {
	lead := rune(s[0])
	if lead < RuneSelf {
		return lead, 1
	}
	// Narrowing the second byte rules out overlong forms, surrogates and values above MaxRune.
	low, high := rune(0x80), rune(0xBF)
	switch {
	case lead < 0xC2 || lead > 0xF4:
		return RuneError, 1
	case lead < 0xE0:
		r, size = lead&0x1F, 2
	case lead < 0xF0:
		r, size = lead&0x0F, 3
	default:
		r, size = lead&0x07, 4
	}
	switch lead {
	case 0xE0:
		low = 0xA0
	case 0xED:
		high = 0x9F
	case 0xF0:
		low = 0x90
	case 0xF4:
		high = 0x8F
	}
	for i := 1; i < size; i++ {
		if i == len(s) {
			return RuneError, 0
		}
		next := rune(s[i])
		if next < low || next > high {
			return RuneError, 1
		}
		r = r<<6 | next&0x3F
		low, high = 0x80, 0xBF
	}
	return r, size
}

func first[T text](s T) (rune, int) {
	if len(s) == 0 {
		return RuneError, 0
	}
	r, size := scan(s)
	return r, max(size, 1)
}

func last[T text](s T) (rune, int) {
	if len(s) == 0 {
		return RuneError, 0
	}
	for size := 1; size <= UTFMax && size <= len(s); size++ {
		if RuneStart(s[len(s)-size]) {
			if r, n := scan(s[len(s)-size:]); n == size {
				return r, size
			}
			break
		}
	}
	return RuneError, 1
}

func full[T text](s T) bool {
	if len(s) == 0 {
		return false
	}
	_, size := scan(s)
	return size > 0
}

// DecodeRune returns the first rune in p and its width in bytes. Invalid UTF-8
// gives (RuneError, 1), and an empty p gives (RuneError, 0).
func DecodeRune(p []byte) (r rune, size int) { return first(p) }

// DecodeRuneInString returns the first rune in s and its width in bytes. Invalid
// UTF-8 gives (RuneError, 1), and an empty s gives (RuneError, 0).
func DecodeRuneInString(s string) (r rune, size int) { return first(s) }

// DecodeLastRune is DecodeRune for the rune that ends p.
func DecodeLastRune(p []byte) (r rune, size int) { return last(p) }

// DecodeLastRuneInString is DecodeRuneInString for the rune that ends s.
func DecodeLastRuneInString(s string) (r rune, size int) { return last(s) }

// FullRune tells whether p holds enough bytes to decode its first rune, or to know it invalid.
func FullRune(p []byte) bool { return full(p) }

// FullRuneInString is FullRune for a string.
func FullRuneInString(s string) bool { return full(s) }

// AppendRune adds the bytes of r to p. An invalid rune is written as RuneError.
func AppendRune(p []byte, r rune) []byte {
	if uint32(r) < RuneSelf {
		return append(p, byte(r))
	}
	return append(p, string(r)...)
}

// EncodeRune puts the bytes of r at the start of p and returns how many there are.
// It panics if they do not fit.
func EncodeRune(p []byte, r rune) int {
	encoded := string(r)
	for i := len(encoded) - 1; i >= 0; i-- {
		p[i] = encoded[i]
	}
	return len(encoded)
}

// RuneCount counts the runes in p. Each invalid byte counts as one.
func RuneCount(p []byte) int { return RuneCountInString(string(p)) }

// RuneCountInString counts the runes in s, where len(s) counts its bytes.
func RuneCountInString(s string) (n int) {
	for range s {
		n++
	}
	return n
}

// RuneLen returns how many bytes r takes, or -1 if UTF-8 cannot encode it.
func RuneLen(r rune) int {
	if !ValidRune(r) {
		return -1
	}
	if r < RuneSelf {
		return 1
	}
	return len(string(r))
}

// RuneStart tells whether b can begin a rune, rather than continue one.
func RuneStart(b byte) bool { return b>>6 != 0b10 }

// Valid tells whether all of p is well-formed UTF-8.
func Valid(p []byte) bool { return ValidString(string(p)) }

// ValidRune tells whether r is a code point that UTF-8 can encode, which leaves out surrogates.
func ValidRune(r rune) bool { return r >= 0 && r <= MaxRune && r&^0x7FF != 0xD800 }

// ValidString tells whether all of s is well-formed UTF-8.
func ValidString(s string) bool {
	for i, r := range s {
		if r == RuneError {
			if _, size := scan(s[i:]); size != 3 {
				return false
			}
		}
	}
	return true
}
