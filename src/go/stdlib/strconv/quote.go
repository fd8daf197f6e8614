package strconv

import "unicode/utf8"

// The characters that have a one-letter escape, and their letters.
const (
	controls       = "\a\b\f\n\r\t\v\\"
	controlLetters = `abfnrtv\`
)

func inPrintableTable(r rune) bool

// IsPrint reports whether r is a letter, mark, number, punctuation, symbol or the ASCII space.
func IsPrint(r rune) bool {
	if r < utf8.RuneSelf {
		return isPlainASCII(r)
	}
	return inPrintableTable(r)
}

// IsGraphic is like IsPrint, but also accepts Unicode's other spaces.
func IsGraphic(r rune) bool {
	switch r {
	case 0xA0, 0x1680, 0x202F, 0x205F, 0x3000:
		return true
	}
	return 0x2000 <= r && r <= 0x200A || IsPrint(r)
}

func isPlainASCII(r rune) bool { return ' ' <= r && r <= '~' }

// Quote returns s as a double-quoted Go literal, escaping whatever is not printable.
func Quote(s string) string { return literal(s, `"`, IsPrint) }

// QuoteToASCII is like Quote, but also escapes everything outside ASCII.
func QuoteToASCII(s string) string { return literal(s, `"`, isPlainASCII) }

// QuoteToGraphic is like Quote, but leaves Unicode's spaces unescaped.
func QuoteToGraphic(s string) string { return literal(s, `"`, IsGraphic) }

// QuoteRune returns r as a single-quoted Go literal, escaped if it is not printable.
func QuoteRune(r rune) string { return literal(string(r), "'", IsPrint) }

// QuoteRuneToASCII is like QuoteRune, but also escapes everything outside ASCII.
func QuoteRuneToASCII(r rune) string { return literal(string(r), "'", isPlainASCII) }

// QuoteRuneToGraphic is like QuoteRune, but leaves Unicode's spaces unescaped.
func QuoteRuneToGraphic(r rune) string { return literal(string(r), "'", IsGraphic) }

// AppendQuote appends the text of Quote to dst.
func AppendQuote(dst []byte, s string) []byte { return append(dst, Quote(s)...) }

// AppendQuoteToASCII appends the text of QuoteToASCII to dst.
func AppendQuoteToASCII(dst []byte, s string) []byte { return append(dst, QuoteToASCII(s)...) }

// AppendQuoteToGraphic appends the text of QuoteToGraphic to dst.
func AppendQuoteToGraphic(dst []byte, s string) []byte { return append(dst, QuoteToGraphic(s)...) }

// AppendQuoteRune appends the text of QuoteRune to dst.
func AppendQuoteRune(dst []byte, r rune) []byte { return append(dst, QuoteRune(r)...) }

// AppendQuoteRuneToASCII appends the text of QuoteRuneToASCII to dst.
func AppendQuoteRuneToASCII(dst []byte, r rune) []byte { return append(dst, QuoteRuneToASCII(r)...) }

// AppendQuoteRuneToGraphic appends the text of QuoteRuneToGraphic to dst.
func AppendQuoteRuneToGraphic(dst []byte, r rune) []byte {
	return append(dst, QuoteRuneToGraphic(r)...)
}

// CanBackquote reports whether s fits unchanged in a one-line raw string literal.
func CanBackquote(s string) bool {
	for i, r := range s {
		if r < ' ' && r != '\t' || r == '`' || r == 0x7F || r == 0xFEFF || isStrayByte(s, i, r) {
			return false
		}
	}
	return true
}

// isStrayByte tells invalid UTF-8 at s[i] from a U+FFFD that was really there.
func isStrayByte(s string, i int, decoded rune) bool {
	return decoded == utf8.RuneError && (len(s) < i+3 || s[i:i+3] != "\uFFFD")
}

// literal puts s between two marks and escapes the runes that keep turns down.
func literal(s, mark string, keep func(rune) bool) string {
	out, copied := mark, 0
	for i, r := range s {
		switch {
		case r == rune(mark[0]):
			out += s[copied:i] + `\` + mark
			copied = i + 1
		case isStrayByte(s, i, r):
			out += s[copied:i] + `\x` + paddedHex(rune(s[i]), 2)
			copied = i + 1
		case r == '\\' || !keep(r):
			out += s[copied:i] + escape(r)
			copied = i + utf8.RuneLen(r)
		}
	}
	return out + s[copied:] + mark
}

func escape(r rune) string {
	for i, control := range controls {
		if r == control {
			return `\` + controlLetters[i:i+1]
		}
	}
	switch {
	case r < utf8.RuneSelf:
		return `\x` + paddedHex(r, 2)
	case r <= 0xFFFF:
		return `\u` + paddedHex(r, 4)
	}
	return `\U` + paddedHex(r, 8)
}

func paddedHex(r rune, width int) string {
	digits := "0000000" + signedText(int64(r), 16)
	return digits[len(digits)-width:]
}
