package fmt

import (
	"strconv"
	"unicode/utf8"
)

// The methods here that take a verb print nothing and return false if it does not suit the value.

func repeat(s string, count int) string
func upper(ascii string) string

// hexBytes returns two digits for each byte of s, with separator between the pairs.
func hexBytes(s, separator string) string

func isTextVerb(verb rune) bool { return verb == 's' || verb == 'q' || verb == 'x' || verb == 'X' }

func (p *printer) pad(s string) {
	if p.zero && !p.minus {
		p.out += repeat("0", p.width-utf8.RuneCountInString(s)) + s
	} else {
		p.padWithSpaces(s)
	}
}

func (p *printer) padWithSpaces(s string) {
	switch {
	case p.width == 0:
		p.out += s
	case p.minus:
		p.out += s + repeat(" ", p.width-utf8.RuneCountInString(s))
	default:
		p.out += repeat(" ", p.width-utf8.RuneCountInString(s)) + s
	}
}

func (p *printer) text(s string, verb rune) bool {
	switch {
	case verb == 's' || verb == 'v' && !p.goSyntax:
		p.pad(p.shorten(s))
	case verb == 'q' || verb == 'v':
		p.pad(p.quote(p.shorten(s)))
	case verb == 'x':
		p.pad(p.hexText(s))
	case verb == 'X':
		p.pad(upper(p.hexText(s)))
	default:
		return false
	}
	return true
}

func (p *printer) shorten(s string) string {
	if p.hasPrecision {
		kept := 0
		for i := range s {
			if kept == p.precision {
				return s[:i]
			}
			kept++
		}
	}
	return s
}

func (p *printer) quote(s string) string {
	switch {
	case p.sharp && strconv.CanBackquote(s):
		return "`" + s + "`"
	case p.plus:
		return strconv.QuoteToASCII(s)
	}
	return strconv.Quote(s)
}

func (p *printer) hexText(s string) string {
	if p.hasPrecision && p.precision < len(s) {
		s = s[:p.precision]
	}
	prefix := ""
	if p.sharp && s != "" {
		prefix = "0x"
	}
	if p.space {
		return prefix + hexBytes(s, " "+prefix)
	}
	return prefix + hexBytes(s, "")
}

// baseOf returns 0 for a verb that does not print an integer's digits.
func baseOf(verb rune) int {
	switch verb {
	case 'v', 'd':
		return 10
	case 'x', 'X':
		return 16
	case 'o', 'O':
		return 8
	case 'b':
		return 2
	}
	return 0
}

func (p *printer) signed(n int64, verb rune) bool {
	base := baseOf(verb)
	if base == 0 {
		return p.character(uint64(n), verb)
	}
	digits := strconv.FormatInt(n, base)
	if n < 0 {
		digits = digits[1:]
	}
	p.integer(n < 0, digits, verb, p.sharp)
	return true
}

func (p *printer) unsigned(n uint64, verb rune) bool {
	switch base := baseOf(verb); {
	case base == 0:
		return p.character(n, verb)
	case verb == 'v' && p.goSyntax:
		p.integer(false, strconv.FormatUint(n, 16), 'x', true)
	default:
		p.integer(false, strconv.FormatUint(n, base), verb, p.sharp)
	}
	return true
}

func (p *printer) sign(negative bool) string {
	switch {
	case negative:
		return "-"
	case p.plus:
		return "+"
	case p.space:
		return " "
	}
	return ""
}

func (p *printer) integer(negative bool, digits string, verb rune, prefixed bool) {
	sign := p.sign(negative)
	switch {
	case p.hasPrecision && p.precision == 0 && digits == "0":
		p.padWithSpaces("")
		return
	case p.hasPrecision:
		digits = repeat("0", p.precision-len(digits)) + digits
	case p.zero && !p.minus:
		digits = repeat("0", p.width-len(sign)-len(digits)) + digits
	}
	if prefixed {
		switch base := baseOf(verb); {
		case base == 16:
			digits = "0x" + digits
		case base == 2:
			digits = "0b" + digits
		case base == 8 && digits[0] != '0':
			digits = "0" + digits
		}
	}
	switch verb {
	case 'O':
		digits = "0o" + digits
	case 'X':
		digits = upper(digits)
	}
	p.padWithSpaces(sign + digits)
}

func (p *printer) character(n uint64, verb rune) bool {
	r := utf8.RuneError
	if n <= utf8.MaxRune {
		r = rune(n)
	}
	switch {
	case verb == 'c':
		p.pad(string(r))
	case verb == 'q' && p.plus:
		p.pad(strconv.QuoteRuneToASCII(r))
	case verb == 'q':
		p.pad(strconv.QuoteRune(r))
	case verb == 'U':
		digits := upper(strconv.FormatUint(n, 16))
		notation := "U+" + repeat("0", max(p.precision, 4)-len(digits)) + digits
		if p.sharp && n <= utf8.MaxRune && strconv.IsPrint(r) {
			notation += " '" + string(r) + "'"
		}
		p.padWithSpaces(notation)
	default:
		return false
	}
	return true
}

// floatFormat returns strconv's format for a verb, or 0, and the verb's default precision.
func floatFormat(verb rune) (format byte, precision int) {
	switch verb {
	case 'v':
		return 'g', -1
	case 'f', 'F':
		return 'f', 6
	case 'e', 'E':
		return byte(verb), 6
	case 'g', 'G', 'x', 'X', 'b':
		return byte(verb), -1
	}
	return 0, 0
}

func (p *printer) float(f float64, bits int, verb rune) bool {
	format, precision := floatFormat(verb)
	if format == 0 {
		return false
	}
	if p.hasPrecision {
		precision = p.precision
	}
	number := strconv.FormatFloat(f, format, precision, bits)
	sign := p.sign(number[0] == '-')
	if number[0] == '-' || number[0] == '+' {
		number = number[1:]
	}
	if number == "Inf" && sign == "" {
		sign = "+"
	}
	if number != "Inf" && number != "NaN" {
		if p.sharp && format != 'b' {
			number = withPoint(number, format, precision)
		}
		if p.zero && !p.minus {
			number = repeat("0", p.width-len(sign)-len(number)) + number
		}
	}
	p.padWithSpaces(sign + number)
	return true
}

// withPoint applies the # flag: a point always, and for %g and %x the trailing zeros too.
func withPoint(number string, format byte, precision int) string {
	hex := format == 'x' || format == 'X'
	end, point, significant := 0, ".", 0
	for ; end < len(number); end++ {
		c := number[end]
		if c == 'p' || c == 'P' || !hex && (c == 'e' || c == 'E') {
			break
		}
		if c == '.' {
			point = ""
		} else if c != '0' || significant > 0 {
			significant++
		}
	}
	zeros := ""
	if format == 'g' || format == 'G' || format == 'x' {
		if precision < 0 {
			precision = 6
		}
		zeros = repeat("0", precision-max(significant, 1))
	}
	return number[:end] + point + zeros + number[end:]
}

func (p *printer) complex(c complex128, bits int, verb rune) bool {
	if format, _ := floatFormat(verb); format == 0 {
		return false
	}
	p.out += "("
	p.float(real(c), bits/2, verb)
	plus := p.plus
	p.plus = true
	p.float(imag(c), bits/2, verb)
	p.plus = plus
	p.out += "i)"
	return true
}
