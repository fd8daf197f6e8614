package big

import (
	"errors"
	"fmt"
	"io"
	"strings"
)

// Text returns x in a base from 2 to 62, without a prefix. A nil pointer gives "<nil>".
func (x *Int) Text(base int) string {
	if x == nil {
		return "<nil>"
	}
	if base < 2 || base > MaxBase {
		panic("invalid base")
	}
	return text(x.value(), base)
}

// String returns x in decimal.
func (x *Int) String() string { return x.Text(10) }

// Append adds the Text of x to buf.
func (x *Int) Append(buf []byte, base int) []byte { return append(buf, x.Text(base)...) }

// SetString gives z the value that s has in that base, or returns nil and false. Base 0 reads Go's prefixes, such as 0x.
func (z *Int) SetString(s string, base int) (*Int, bool) {
	l := literal{rest: s, base: base}
	if value := l.integer(); l.complete() {
		return z.become(value), true
	}
	return nil, false
}

// baseOf returns 0 for a verb that does not apply to integers.
func baseOf(verb rune) (base int, prefix string) {
	switch verb {
	case 'd', 's', 'v':
		return 10, ""
	case 'b':
		return 2, "0b"
	case 'o':
		return 8, "0"
	case 'O':
		return 8, "0o"
	case 'x', 'X':
		return 16, "0" + string(verb)
	}
	return 0, ""
}

// Format lets package fmt print x with the verbs and flags of an int.
func (x *Int) Format(s fmt.State, ch rune) {
	base, prefix := baseOf(ch)
	if base == 0 {
		io.WriteString(s, "%!"+string(ch)+"(big.Int="+x.String()+")")
		return
	}
	digits := strings.TrimPrefix(x.Text(base), "-")
	if x == nil {
		io.WriteString(s, digits)
		return
	}
	if ch == 'X' {
		digits = strings.ToUpper(digits)
	}
	if ch != 'O' && !s.Flag('#') {
		prefix = ""
	}
	least, precise := s.Precision()
	if !precise || least > 0 || digits != "0" {
		pad(s, x.neg, prefix, padLeft(digits, least), s.Flag('0') && !s.Flag('-') && !precise)
	}
}

// Scan lets package fmt read into z.
func (z *Int) Scan(s fmt.ScanState, ch rune) error {
	base, _ := baseOf(ch)
	if base == 0 || ch == 'O' {
		return errors.New("Int.Scan: invalid verb")
	}
	l, allowed := literal{base: base}, "+-"
	if ch == 's' || ch == 'v' {
		l.base, base, allowed = 0, 16, "+-_oOxX"
	}
	l.rest, l.err = scanWord(s, base, allowed)
	if value := l.integer(); l.err == nil {
		z.become(value)
	}
	return l.err
}

// AppendText adds x to b, in decimal.
func (x *Int) AppendText(b []byte) (text []byte, err error) { return x.Append(b, 10), nil }

// MarshalText returns x in decimal.
func (x *Int) MarshalText() (text []byte, err error) { return x.AppendText(nil) }

// UnmarshalText is SetString with base 0.
func (z *Int) UnmarshalText(text []byte) error {
	if _, ok := z.SetString(string(text), 0); ok {
		return nil
	}
	return fmt.Errorf("math/big: cannot unmarshal %q into a *big.Int", text)
}

// MarshalJSON returns x as a JSON number.
func (x *Int) MarshalJSON() ([]byte, error) {
	if x != nil {
		return x.MarshalText()
	}
	return []byte("null"), nil
}

// UnmarshalJSON reads a JSON number into z, and ignores null.
func (z *Int) UnmarshalJSON(text []byte) error {
	if string(text) != "null" {
		return z.UnmarshalText(text)
	}
	return nil
}

// GobEncode returns a byte for the format's version and the sign, and then Bytes.
func (x *Int) GobEncode() ([]byte, error) {
	switch {
	case x == nil:
		return nil, nil
	case x.neg:
		return append([]byte{3}, x.Bytes()...), nil
	}
	return append([]byte{2}, x.Bytes()...), nil
}

// GobDecode restores what GobEncode returned.
func (z *Int) GobDecode(buf []byte) error {
	switch {
	case len(buf) == 0:
		z.become(nil)
	case buf[0]/2 != 1:
		return fmt.Errorf("Int.GobDecode: encoding version %d not supported", buf[0]/2)
	default:
		z.become(withSign(z.SetBytes(buf[1:]).value(), buf[0] == 3))
	}
	return nil
}
