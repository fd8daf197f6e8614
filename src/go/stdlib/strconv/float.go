package strconv

func floatText(f float64, format byte, precision, bits int) string
func readFloat(s string, bits int) (float64, outcome)

// floatLength returns the length of the number that s begins with, or 0 if there is none.
func floatLength(s string) int

// FormatFloat returns f in the format 'f', 'e', 'E', 'g', 'G', 'x', 'X' or 'b'.
// A prec of -1 gives the fewest digits that read back as the same float of bitSize bits.
func FormatFloat(f float64, fmt byte, prec, bitSize int) string {
	if bitSize != 32 && bitSize != 64 {
		panic("strconv: illegal AppendFloat/FormatFloat bitSize")
	}
	return floatText(f, fmt, prec, bitSize)
}

// AppendFloat appends the text of FormatFloat to dst.
func AppendFloat(dst []byte, f float64, fmt byte, prec, bitSize int) []byte {
	return append(dst, FormatFloat(f, fmt, prec, bitSize)...)
}

// ParseFloat reads a decimal or hexadecimal number, Inf or NaN, and rounds it to
// the nearest float of bitSize bits.
func ParseFloat(s string, bitSize int) (float64, error) {
	if s == "" || floatLength(s) != len(s) {
		return 0, malformed.explain("ParseFloat", s)
	}
	f, result := readFloat(s, bitSize)
	return f, result.explain("ParseFloat", s)
}

// FormatComplex returns c as (a+bi), with both parts written as by FormatFloat.
func FormatComplex(c complex128, fmt byte, prec, bitSize int) string {
	if bitSize != 64 && bitSize != 128 {
		panic("invalid bitSize")
	}
	second := floatText(imag(c), fmt, prec, bitSize/2)
	if second[0] != '+' && second[0] != '-' {
		second = "+" + second
	}
	return "(" + floatText(real(c), fmt, prec, bitSize/2) + second + "i)"
}

// ParseComplex reads N, Ni or N±Ni, with or without parentheses, where N is what ParseFloat reads.
func ParseComplex(s string, bitSize int) (complex128, error) {
	realText, imagText, ok := splitComplex(s)
	if !ok {
		return 0, malformed.explain("ParseComplex", s)
	}
	re, first := readFloat(realText, bitSize/2)
	im, second := readFloat(imagText, bitSize/2)
	return complex(re, im), max(first, second).explain("ParseComplex", s)
}

func splitComplex(s string) (realText, imagText string, ok bool) {
	if len(s) >= 2 && s[0] == '(' && s[len(s)-1] == ')' {
		s = s[1 : len(s)-1]
	}
	n := floatLength(s)
	first, rest := s[:n], s[n:]
	switch {
	case n == 0:
		return "", "", false
	case rest == "":
		return first, "0", true
	case rest == "i":
		return "0", first, true
	case rest[0] != '+' && rest[0] != '-':
		return "", "", false
	}
	// NaN takes no sign of its own, so a lone plus counts as the operator.
	if rest[0] == '+' && len(rest) > 1 && rest[1] != '+' {
		rest = rest[1:]
	}
	n = floatLength(rest)
	return first, rest[:n], n > 0 && rest[n:] == "i"
}
