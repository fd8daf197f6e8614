package fmt

import (
	"internal/mirror"
	"strconv"
	"unicode/utf8"
)

// A width, precision or index beyond this is taken for a mistake.
const largestNumber = 1_000_000

// A cursor is a position in a format string and in its operands.
type cursor struct {
	format   string
	at       int
	operands []any
	next     int
	indexed  bool // some directive had an [n], so unused operands are no mistake
	badIndex bool // the current directive has an [n] that is wrong or misplaced
}

// expand prints format with its directives carried out.
func (p *printer) expand(format string, operands []any) {
	c := cursor{format: format, operands: operands}
	for {
		percent := c.at
		for percent < len(format) && format[percent] != '%' {
			percent++
		}
		p.out += format[c.at:percent]
		if percent == len(format) {
			break
		}
		c.at = percent + 1
		p.directive(&c)
	}
	if !c.indexed && c.next < len(operands) {
		p.surplus(operands[c.next:])
	}
}

func (p *printer) directive(c *cursor) {
	p.clearStyle()
	c.badIndex = false
	if next := c.peek(); next < 'a' || next > 'z' {
		p.readStyle(c)
	}
	if c.at == len(c.format) {
		p.complain("%!(NOVERB)")
		return
	}
	verb, size := rune(c.format[c.at]), 1
	if verb >= utf8.RuneSelf {
		verb, size = utf8.DecodeRuneInString(c.format[c.at:])
	}
	c.at += size
	switch {
	case verb == '%':
		p.out += "%"
	case c.badIndex:
		p.complain("%!" + string(verb) + "(BADINDEX)")
	case c.next >= len(c.operands):
		p.complain("%!" + string(verb) + "(MISSING)")
	default:
		if verb == 'w' {
			p.wrapped = append(p.wrapped, c.next)
		}
		if verb == 'v' || verb == 'w' {
			p.goSyntax, p.sharp = p.sharp, false
			p.fieldNames, p.plus = p.plus, false
		}
		p.operand(c.operands[c.next], verb)
		c.next++
	}
}

// readStyle reads all that stands between the percent sign and the verb.
func (p *printer) readStyle(c *cursor) {
	for p.setFlag(c.peek()) {
		c.at++
	}
	// An [n] belongs to the * or the verb that comes right after it.
	pendingIndex := c.index()
	if c.skip('*') {
		pendingIndex = false
		if p.width, p.hasWidth = c.starOperand(); !p.hasWidth {
			p.complain("%!(BADWIDTH)")
		} else if p.width < 0 {
			p.width, p.minus, p.zero = -p.width, true, false
		}
	} else if p.width, p.hasWidth = c.number(); p.hasWidth && pendingIndex {
		c.badIndex = true
	}
	if c.at+1 < len(c.format) && c.skip('.') {
		c.badIndex = c.badIndex || pendingIndex
		pendingIndex = c.index()
		if c.skip('*') {
			pendingIndex = false
			if n, ok := c.starOperand(); ok && n >= 0 {
				p.precision, p.hasPrecision = n, true
			} else {
				p.complain("%!(BADPREC)")
			}
		} else {
			p.precision, _ = c.number()
			p.hasPrecision = true
		}
	}
	if !pendingIndex {
		c.index()
	}
}

func (p *printer) surplus(operands []any) {
	p.clearStyle()
	before := p.out
	p.out = "%!(EXTRA "
	for i, operand := range operands {
		if i > 0 {
			p.out += ", "
		}
		if operand != nil {
			p.out += mirror.TypeString(mirror.TypeOf(operand)) + "="
		}
		p.operand(operand, 'v')
	}
	p.out, before = before, p.out
	p.complain(before + ")")
}

func (c *cursor) peek() byte {
	if c.at < len(c.format) {
		return c.format[c.at]
	}
	return 0
}

func (c *cursor) skip(b byte) bool {
	if c.peek() != b {
		return false
	}
	c.at++
	return true
}

// number reads decimal digits. An absurd number swallows the rest of the format.
func (c *cursor) number() (n int, ok bool) {
	for digit := c.peek(); '0' <= digit && digit <= '9'; digit = c.peek() {
		if n > largestNumber {
			c.at = len(c.format)
			return 0, false
		}
		n, ok = n*10+int(digit-'0'), true
		c.at++
	}
	return n, ok
}

// index reads an [n], moves to that operand, and reports whether it was well formed.
func (c *cursor) index() bool {
	if !c.skip('[') {
		return false
	}
	c.indexed = true
	end := c.at
	for end < len(c.format) && c.format[end] != ']' {
		end++
	}
	if end == len(c.format) || len(c.format)-c.at < 2 {
		c.badIndex = true
		return false
	}
	n, ok := c.number()
	ok = ok && c.at == end
	c.at = end + 1
	if ok && 1 <= n && n <= len(c.operands) {
		c.next = n - 1
	} else {
		c.badIndex = true
	}
	return ok
}

// starOperand takes the next operand as a width or precision.
func (c *cursor) starOperand() (int, bool) {
	if c.next >= len(c.operands) {
		return 0, false
	}
	operand := c.operands[c.next]
	c.next++
	if operand == nil {
		return 0, false
	}
	if kind := mirror.KindOf(mirror.TypeOf(operand)); mirror.IsSigned(kind) || mirror.IsUnsigned(kind) {
		if n := mirror.AsInt(mirror.DatumOf(operand)); -largestNumber <= n && n <= largestNumber {
			return int(n), true
		}
	}
	return 0, false
}

// FormatString rebuilds the directive, such as "%-8.2f", that led to a call of Format.
func FormatString(state State, verb rune) string {
	directive := "%"
	for _, flag := range " +-#0" {
		if state.Flag(int(flag)) {
			directive += string(flag)
		}
	}
	if width, ok := state.Width(); ok {
		directive += strconv.Itoa(width)
	}
	if precision, ok := state.Precision(); ok {
		directive += "." + strconv.Itoa(precision)
	}
	return directive + string(verb)
}
