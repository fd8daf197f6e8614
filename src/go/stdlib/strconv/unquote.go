package strconv

import "unicode/utf8"

// Unquote returns the value of s, which must be one whole Go string or character literal.
func Unquote(s string) (string, error) {
	value, length := leadingLiteral(s)
	if length == 0 || length != len(s) {
		return "", ErrSyntax
	}
	return value, nil
}

// QuotedPrefix returns the string or character literal that s begins with, quotes included.
func QuotedPrefix(s string) (string, error) {
	if _, length := leadingLiteral(s); length > 0 {
		return s[:length], nil
	}
	return "", ErrSyntax
}

// leadingLiteral decodes the literal at the start of s. Its length is 0 if there is none.
func leadingLiteral(s string) (value string, length int) {
	if s == "" {
		return "", 0
	}
	mark := s[0]
	if mark == '`' {
		return leadingRawLiteral(s)
	}
	if mark != '"' && mark != '\'' {
		return "", 0
	}
	rest := s[1:]
	for count := 0; rest != "" && rest[0] != '\n'; count++ {
		if rest[0] == mark {
			return value, len(s) - len(rest) + 1
		}
		r, multibyte, tail, err := UnquoteChar(rest, mark)
		if err != nil || mark == '\'' && count == 1 {
			break
		}
		if multibyte || r < utf8.RuneSelf {
			value += string(r)
		} else {
			value += string([]byte{byte(r)})
		}
		rest = tail
	}
	return "", 0
}

func leadingRawLiteral(s string) (value string, length int) {
	copied := 1
	for i := 1; i < len(s); i++ {
		switch s[i] {
		case '`':
			return value + s[copied:i], i + 1
		case '\r':
			value += s[copied:i]
			copied = i + 1
		}
	}
	return "", 0
}

// UnquoteChar decodes the first character or escape of s, the inside of a literal
// that is delimited by quote, and also returns what follows it.
func UnquoteChar(s string, quote byte) (value rune, multibyte bool, tail string, err error) {
	if s == "" || s[0] == quote && (quote == '"' || quote == '\'') || s == `\` {
		return 0, false, "", ErrSyntax
	}
	if s[0] != '\\' {
		r, size := utf8.DecodeRuneInString(s)
		return r, s[0] >= utf8.RuneSelf, s[size:], nil
	}
	letter := s[1]
	for i := range len(controlLetters) {
		if letter == controlLetters[i] {
			return rune(controls[i]), false, s[2:], nil
		}
	}
	switch letter {
	case '"', '\'':
		if letter == quote {
			return rune(letter), false, s[2:], nil
		}
		return 0, false, "", ErrSyntax
	case 'x':
		return numericEscape(s[2:], 2, 16)
	case 'u':
		return numericEscape(s[2:], 4, 16)
	case 'U':
		return numericEscape(s[2:], 8, 16)
	}
	return numericEscape(s[1:], 3, 8)
}

// numericEscape reads the digits of an escape. Up to three denote a byte, and more a code point.
func numericEscape(s string, digits, base int) (value rune, multibyte bool, tail string, err error) {
	if len(s) >= digits {
		multibyte = digits > 3
		n, result := readUnsigned(s[:digits], base, 31)
		if result == parsed && (n <= 0xFF || multibyte && utf8.ValidRune(rune(n))) {
			return rune(n), multibyte, s[digits:], nil
		}
	}
	return 0, false, "", ErrSyntax
}
