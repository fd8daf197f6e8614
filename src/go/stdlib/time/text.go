package time

// This package is imported by os, so it does without strconv and strings.

func decimal(n uint64) string

// padded writes n with at least width digits.
func padded(n, width int) string {
	if n < 0 {
		return "-" + padded(-n, width)
	}
	text := decimal(uint64(n))
	for len(text) < width {
		text = "0" + text
	}
	return text
}

// fraction writes point and n as so many decimal places, less trailing zeros. It is empty if n is 0.
func fraction(point string, n, places int) string {
	if n == 0 {
		return ""
	}
	for ; n%10 == 0; n /= 10 {
		places--
	}
	return point + padded(n, places)
}

// quote escapes byte by byte, as this package's errors do.
func quote(s string) string {
	const hex = "0123456789abcdef"
	text := `"`
	for i := range len(s) {
		switch c := s[i]; {
		case c < ' ' || c > 0x7f:
			text += `\x` + hex[c/16:][:1] + hex[c%16:][:1]
		case c == '"' || c == '\\':
			text += `\` + s[i:i+1]
		default:
			text += s[i : i+1]
		}
	}
	return text + `"`
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
func isPoint(c byte) bool { return c == '.' || c == ',' }

func hasPrefix(s, prefix string) bool { return len(s) >= len(prefix) && s[:len(prefix)] == prefix }

// byteAt returns 0 beyond the end.
func byteAt(s string, i int) byte {
	if i < len(s) {
		return s[i]
	}
	return 0
}

// valueUpTo reads as many of the digits as keep the value within limit.
func valueUpTo(digits string, limit uint64) (value uint64, used int) {
	for ; used < len(digits); used++ {
		digit := uint64(digits[used] - '0')
		if value > 1e14 && value > (limit-digit)/10 {
			break
		}
		value = value*10 + digit
	}
	return value, used
}

func valueOf(digits string) int {
	value, _ := valueUpTo(digits, 1<<62)
	return int(value)
}

// input is text that is being consumed from the left.
type input struct{ rest string }

func (in *input) take(n int) string {
	taken := in.rest[:n]
	in.rest = in.rest[n:]
	return taken
}

func (in *input) accept(prefix string) bool {
	found := hasPrefix(in.rest, prefix)
	if found {
		in.take(len(prefix))
	}
	return found
}

// span takes up to most bytes that are wanted.
func (in *input) span(most int, wanted func(byte) bool) string {
	n := 0
	for n < min(most, len(in.rest)) && wanted(in.rest[n]) {
		n++
	}
	return in.take(n)
}

func (in *input) digits(most int) string { return in.span(most, isDigit) }

func (in *input) skipSpaces(most int) { in.span(most, func(c byte) bool { return c == ' ' }) }
