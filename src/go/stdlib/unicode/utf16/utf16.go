// Package utf16 converts between runes and UTF-16 code units.
package utf16

const (
	replacement = '\uFFFD'
	highHalf    = 0xD800
	lowHalf     = 0xDC00
	halfMask    = 0x3FF
	firstPaired = 0x10000
	lastPaired  = 0x10FFFF
)

// IsSurrogate tells whether r is one half of a surrogate pair.
func IsSurrogate(r rune) bool { return r&^0x7FF == highHalf }

// RuneLen returns how many code units r takes, or -1 if UTF-16 cannot encode it.
func RuneLen(r rune) int {
	if r < 0 || r > lastPaired || IsSurrogate(r) {
		return -1
	}
	if r < firstPaired {
		return 1
	}
	return 2
}

// DecodeRune joins a surrogate pair into a rune. Anything else gives U+FFFD.
func DecodeRune(r1, r2 rune) rune {
	if r1&^halfMask != highHalf || r2&^halfMask != lowHalf {
		return replacement
	}
	return firstPaired + r1&halfMask<<10 + r2&halfMask
}

// EncodeRune splits r into a surrogate pair. A rune that needs none, or is invalid, gives U+FFFD twice.
func EncodeRune(r rune) (r1, r2 rune) {
	if RuneLen(r) != 2 {
		return replacement, replacement
	}
	return highHalf + (r-firstPaired)>>10, lowHalf + r&halfMask
}

// AppendRune adds the code units of r to a. An invalid rune is written as U+FFFD.
func AppendRune(a []uint16, r rune) []uint16 {
	switch RuneLen(r) {
	case -1:
		r = replacement
	case 2:
		high, low := EncodeRune(r)
		return append(a, uint16(high), uint16(low))
	}
	return append(a, uint16(r))
}

// Encode returns the code units of the runes in s.
func Encode(s []rune) []uint16 {
	units := make([]uint16, 0, len(s))
	for _, r := range s {
		units = AppendRune(units, r)
	}
	return units
}

// Decode returns the runes that the code units in s stand for. A lone surrogate becomes U+FFFD.
func Decode(s []uint16) []rune {
	runes := make([]rune, 0, len(s))
	for i := 0; i < len(s); i++ {
		r := rune(s[i])
		if IsSurrogate(r) {
			var next rune
			if i+1 < len(s) {
				next = rune(s[i+1])
			}
			if r = DecodeRune(r, next); r != replacement {
				i++
			}
		}
		runes = append(runes, r)
	}
	return runes
}
