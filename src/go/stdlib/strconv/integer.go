package strconv

import "errors"

func signedText(i int64, base int) string
func unsignedText(i uint64, base int) string
func readSigned(s string, base, bits int) (int64, outcome)
func readUnsigned(s string, base, bits int) (uint64, outcome)

// Itoa returns i in decimal. Unlike string(i), it gives digits, not a character.
func Itoa(i int) string { return signedText(int64(i), 10) }

// FormatInt returns i in the given base, from 2 to 36, with lower-case letters as digits.
func FormatInt(i int64, base int) string {
	requireBase(base)
	return signedText(i, base)
}

// FormatUint returns i in the given base, from 2 to 36, with lower-case letters as digits.
func FormatUint(i uint64, base int) string {
	requireBase(base)
	return unsignedText(i, base)
}

func requireBase(base int) {
	if base < 2 || base > 36 {
		panic("strconv: illegal AppendInt/FormatInt base")
	}
}

// AppendInt appends the text of FormatInt to dst.
func AppendInt(dst []byte, i int64, base int) []byte { return append(dst, FormatInt(i, base)...) }

// AppendUint appends the text of FormatUint to dst.
func AppendUint(dst []byte, i uint64, base int) []byte { return append(dst, FormatUint(i, base)...) }

// Atoi reads a decimal int. Spaces and newlines around the digits are an error.
func Atoi(s string) (int, error) {
	n, result := readSigned(s, 10, IntSize)
	return int(n), result.explain("Atoi", s)
}

// ParseInt reads a signed integer that must fit in bitSize bits (0 means int).
// With base 0, a prefix such as 0x chooses the base and underscores may separate digits.
func ParseInt(s string, base int, bitSize int) (i int64, err error) {
	if s == "" || s == "+" || s == "-" {
		return 0, malformed.explain("ParseInt", s)
	}
	if reason := checkBaseAndSize(base, bitSize); reason != nil {
		return 0, &NumError{"ParseInt", s, reason}
	}
	i, result := readSigned(s, base, bitSize)
	return i, result.explain("ParseInt", s)
}

// ParseUint is ParseInt for unsigned integers. It accepts no sign.
func ParseUint(s string, base int, bitSize int) (uint64, error) {
	if s == "" {
		return 0, malformed.explain("ParseUint", s)
	}
	if reason := checkBaseAndSize(base, bitSize); reason != nil {
		return 0, &NumError{"ParseUint", s, reason}
	}
	n, result := readUnsigned(s, base, bitSize)
	return n, result.explain("ParseUint", s)
}

func checkBaseAndSize(base, bitSize int) error {
	if base != 0 && (base < 2 || base > 36) {
		return errors.New("invalid base " + Itoa(base))
	}
	if bitSize < 0 || bitSize > 64 {
		return errors.New("invalid bit size " + Itoa(bitSize))
	}
	return nil
}
