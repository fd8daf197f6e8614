package big

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// MaxBase is the highest base for text. Above 36, capital letters are the digits from 36 on.
const MaxBase = 10 + ('z' - 'a' + 1) + ('Z' - 'A' + 1)

const digitNames = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

var (
	errNoDigits   = errors.New("number has no digits")
	errUnderscore = errors.New("'_' must separate successive digits")
)

// digitValue returns -1 for what is no digit in that base.
func digitValue(c byte, base int) int {
	if base <= 36 && 'A' <= c && c <= 'Z' {
		c += 'a' - 'A'
	}
	return strings.IndexByte(digitNames[:base], c)
}

func padLeft(digits string, width int) string {
	return strings.Repeat("0", max(width-len(digits), 0)) + digits
}

// literal reads a number from text, part by part. With base 0 the text may have a prefix and underscores.
type literal struct {
	rest        string
	base        int
	underscores bool
	err         error
}

func (l *literal) accept(choices string) bool {
	found := l.rest != "" && strings.IndexByte(choices, l.rest[0]) != -1
	if found {
		l.rest = l.rest[1:]
	}
	return found
}

func (l *literal) fail(err error) {
	if l.err == nil {
		l.err = err
	}
}

func (l *literal) negative() bool { return !l.accept("+") && l.accept("-") }

// prefix settles a base of 0, and tells whether the text named one.
func (l *literal) prefix() bool {
	if l.base != 0 {
		return false
	}
	l.base, l.underscores = 10, true
	if len(l.rest) < 2 || l.rest[0] != '0' {
		return false
	}
	named := strings.IndexByte("bBoOxX", l.rest[1])
	if named != -1 {
		l.base, l.rest = [...]int{2, 8, 16}[named/2], l.rest[2:]
	}
	return named != -1
}

func (l *literal) digits(base int, afterPrefix bool) string {
	end := 0
	for end < len(l.rest) && (digitValue(l.rest[end], base) != -1 || l.underscores && l.rest[end] == '_') {
		end++
	}
	run := l.rest[:end]
	l.rest = l.rest[end:]
	if strings.Contains(run, "__") || strings.HasSuffix(run, "_") || !afterPrefix && strings.HasPrefix(run, "_") {
		l.fail(errUnderscore)
	}
	return strings.ReplaceAll(run, "_", "")
}

func (l *literal) value(digits string) number {
	if digits == "" {
		l.fail(errNoDigits)
	}
	return fromDigits(digits, l.base)
}

func (l *literal) natural() number {
	if l.base != 0 && (l.base < 2 || l.base > MaxBase) {
		panic("invalid number base " + strconv.Itoa(l.base))
	}
	afterPrefix := l.prefix()
	if l.underscores && !afterPrefix && strings.HasPrefix(l.rest, "0") {
		l.base = 8
	}
	return l.value(l.digits(l.base, afterPrefix))
}

func (l *literal) integer() number {
	negative := l.negative()
	return withSign(l.natural(), negative)
}

// real reads a number without a sign, as mantissa × 2**twos × 5**fives.
func (l *literal) real() (mantissa number, twos, fives int) {
	afterPrefix := l.prefix()
	whole, fraction := l.digits(l.base, afterPrefix), ""
	if l.accept(".") {
		fraction = l.digits(l.base, false)
	}
	mantissa = l.value(whole + fraction)
	twos = -len(fraction) * trailingZeros(fromInt64(int64(l.base)))
	if l.base == 10 {
		fives = twos
	}
	decimal := l.accept("eE")
	if !decimal && !l.accept("pP") {
		return mantissa, twos, fives
	}
	signText := ""
	if l.negative() {
		signText = "-"
	}
	digits := l.digits(10, false)
	exponent, err := strconv.ParseInt(signText+digits, 10, 64)
	if digits == "" {
		err = errNoDigits
	}
	l.fail(err)
	if decimal {
		fives += int(exponent)
	}
	return mantissa, twos + int(exponent), fives
}

// complete tells whether all of the text was read, without a fault.
func (l *literal) complete() bool {
	if l.rest != "" {
		l.fail(fmt.Errorf("expected end of string, found %q", l.rest[0]))
	}
	return l.err == nil
}

// scanWord returns the next run of characters that are in allowed, or digits in base.
func scanWord(s fmt.ScanState, base int, allowed string) (string, error) {
	word, err := s.Token(true, func(r rune) bool {
		return r < 0x80 && digitValue(byte(r), base) != -1 || strings.ContainsRune(allowed, r)
	})
	if _, _, atEnd := s.ReadRune(); atEnd == nil {
		s.UnreadRune()
	} else if len(word) == 0 && err == nil {
		err = io.EOF
	}
	return string(word), err
}

// pad writes a sign and digits to fill the width that a verb asks for.
func pad(s fmt.State, negative bool, prefix, digits string, zeros bool) {
	switch {
	case negative:
		prefix = "-" + prefix
	case s.Flag('+'):
		prefix = "+" + prefix
	case s.Flag(' '):
		prefix = " " + prefix
	}
	width, _ := s.Width()
	if zeros {
		digits = padLeft(digits, width-len(prefix))
	}
	spaces := strings.Repeat(" ", max(width-len(prefix)-len(digits), 0))
	if s.Flag('-') {
		io.WriteString(s, prefix+digits+spaces)
	} else {
		io.WriteString(s, spaces+prefix+digits)
	}
}
