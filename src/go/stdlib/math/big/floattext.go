package big

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// decimal is a number without a sign, whose value is units / 10**places.
type decimal struct {
	units  number
	places int
}

func exactDecimal(mant number, twos int) decimal {
	if twos >= 0 {
		return decimal{shift(mant, twos), 0}
	}
	return decimal{mul(mant, intPower(5, -twos)), -twos}
}

// at returns d with exactly that many places, rounding halves to even.
func (d decimal) at(places int) decimal {
	if places >= d.places {
		return decimal{mul(d.units, intPower(10, places-d.places)), places}
	}
	units, _ := ToNearestEven.divide(d.units, intPower(10, d.places-places))
	return decimal{units, places}
}

// digits returns the significant digits, and the power of ten of the first.
func (d decimal) digits() (digits string, exponent int) {
	if sign(d.units) == 0 {
		return "0", 0
	}
	all := text(d.units, 10)
	return strings.TrimRight(all, "0"), len(all) - 1 - d.places
}

func (d decimal) significant(count int) decimal {
	_, exponent := d.digits()
	return d.at(count - 1 - exponent)
}

// shortest returns the decimal with the fewest digits that lies within half a unit of the last bit of x.
func (x *Float) shortest() decimal {
	if x.isZero() {
		return decimal{}
	}
	spare := int(x.prec) + 1 - bitLen(x.mant)
	mant, twos := shift(abs(x.mant), spare), x.twos-spare
	exact := exactDecimal(mant, twos)
	low, high := exactDecimal(sub(mant, one), twos).units, exactDecimal(add(mant, one), twos).units
	if spare == 1 {
		// An odd mantissa loses ties.
		low, high = add(low, one), sub(high, one)
	}
	droppable, tooMany := 0, len(text(high, 10))
	for droppable+1 < tooMany {
		count := (droppable + tooMany) / 2
		if compare(sub(high, rem(high, intPower(10, count))), low) >= 0 {
			droppable = count
		} else {
			tooMany = count
		}
	}
	return exact.at(exact.places - droppable)
}

func exponentText(letter string, exponent, width int) string {
	if exponent < 0 {
		return letter + "-" + padLeft(strconv.Itoa(-exponent), width)
	}
	return letter + "+" + padLeft(strconv.Itoa(exponent), width)
}

// scientific writes d with count digits, which must be enough.
func (d decimal) scientific(count int) string {
	digits, exponent := d.digits()
	return withPoint(digits+strings.Repeat("0", count-len(digits)), count-1) + exponentText("e", exponent, 2)
}

func (d decimal) fixed(places int) string { return withPoint(text(d.at(places).units, 10), places) }

func (x *Float) decimalText(format byte, prec int) string {
	var d decimal
	if prec < 0 {
		d = x.shortest()
	} else {
		d = exactDecimal(abs(x.mant), x.twos)
	}
	limit := 6
	switch {
	case prec < 0:
	case format == 'f':
		return d.fixed(prec)
	case format == 'e':
		return d.significant(prec + 1).scientific(prec + 1)
	default:
		limit = max(prec, 1)
		d = d.significant(limit)
	}
	digits, exponent := d.digits()
	if format == 'e' || format == 'g' && (exponent < -4 || exponent >= limit) {
		return d.scientific(len(digits))
	}
	return d.fixed(max(len(digits)-1-exponent, 0))
}

func (x *Float) binaryText(format byte, prec int) string {
	length := bitLen(x.mant)
	switch {
	case length == 0 && format == 'x':
		return "0x" + withPoint("0", max(prec, 0)) + "p+00"
	case length == 0:
		return "0"
	case format == 'b':
		return text(shift(abs(x.mant), int(x.prec)-length), 10) + exponentText("p", x.exponent()-int(x.prec), 1)
	case format == 'p':
		return "0x." + text(shift(abs(x.mant), -length&3), 16) + exponentText("p", x.exponent(), 1)
	case prec < 0:
		prec = (length + 2) / 4
	}
	rounded := (&Float{prec: uint32(1 + 4*prec), mode: x.mode}).refit(x)
	digits := text(shift(abs(rounded.mant), 1+4*prec-bitLen(rounded.mant)), 16)
	return "0x" + withPoint(digits, prec) + exponentText("p", rounded.exponent()-1, 2)
}

// Text returns x in a format such as 'f', 'e' or 'g', with prec as in Printf. A negative prec gives just enough digits.
func (x *Float) Text(format byte, prec int) string {
	var digits string
	switch {
	case x.inf && !x.neg:
		return "+Inf"
	case x.inf:
		return "-Inf"
	case format == 'e' || format == 'f' || format == 'g':
		digits = x.decimalText(format, prec)
	case format == 'E' || format == 'G':
		digits = strings.ToUpper(x.decimalText(format|0x20, prec))
	case format == 'b' || format == 'p' || format == 'x':
		digits = x.binaryText(format, prec)
	default:
		return string([]byte{'%', format})
	}
	if x.neg {
		return "-" + digits
	}
	return digits
}

// String returns x to only ten digits. For more, use Text or Printf.
func (x *Float) String() string { return x.Text('g', 10) }

// Append adds the Text of x to buf.
func (x *Float) Append(buf []byte, fmt byte, prec int) []byte {
	return append(buf, x.Text(fmt, prec)...)
}

// Format lets package fmt print x with the verbs and flags of a float64.
func (x *Float) Format(s fmt.State, format rune) {
	if !strings.ContainsRune("eEfFgGvbpx", format) {
		io.WriteString(s, "%!"+string(format)+"(*big.Float="+x.String()+")")
		return
	}
	prec, given := s.Precision()
	if !given && strings.ContainsRune("gGv", format) {
		prec = -1
	} else if !given {
		prec = 6
	}
	switch format {
	case 'v':
		format = 'g'
	case 'F':
		format = 'f'
	}
	prefix := ""
	if x.inf && !x.neg && !s.Flag('+') && !s.Flag(' ') {
		prefix = "+"
	}
	pad(s, x.neg, prefix, strings.TrimLeft(x.Text(byte(format), prec), "+-"), s.Flag('0') && !x.inf)
}

// Parse gives z the value of s in base 2, 8, 10 or 16, or by its prefix for base 0, and
// returns the base too. If z has no precision, it gets 64 bits.
func (z *Float) Parse(s string, base int) (f *Float, b int, err error) {
	l := literal{rest: s, base: base}
	negative := l.negative()
	if l.rest == "Inf" || l.rest == "inf" {
		return z.SetInf(negative), 0, nil
	}
	if s == "" {
		return nil, 0, io.EOF
	}
	if base != 0 && base != 2 && base != 8 && base != 10 && base != 16 {
		panic("invalid number base " + strconv.Itoa(base))
	}
	mant, twos, fives := l.real()
	if exponent := twos + bitLen(mant); sign(mant) != 0 && (exponent < MinExp || exponent > MaxExp) {
		l.fail(errors.New("exponent overflow"))
	}
	if !l.complete() {
		return nil, l.base, l.err
	}
	if z.orPrec(64); sign(mant) == 0 {
		return z.special(false, negative, Exact), l.base, nil
	}
	top, bottom := scaled(withSign(mant, negative), 0, fives)
	mant, extra := divide(top, bottom, int(z.prec))
	return z.become(mant, twos+extra), l.base, nil
}

// ParseFloat is Parse into a new Float with that precision and mode.
func ParseFloat(s string, base int, prec uint, mode RoundingMode) (f *Float, b int, err error) {
	return (&Float{mode: mode}).SetPrec(prec).Parse(s, base)
}

// SetString gives z the value of s, or returns nil and false.
func (z *Float) SetString(s string) (*Float, bool) {
	f, _, err := z.Parse(s, 0)
	return f, err == nil
}

// Scan lets package fmt read into z.
func (z *Float) Scan(s fmt.ScanState, ch rune) error {
	word, err := scanWord(s, 16, "+-._oOpPxX")
	if err == nil {
		_, _, err = z.Parse(word, 0)
	}
	return err
}

// AppendText adds x to b, with just enough digits.
func (x *Float) AppendText(b []byte) ([]byte, error) {
	if x == nil {
		return append(b, "<nil>"...), nil
	}
	return x.Append(b, 'g', -1), nil
}

// MarshalText returns x with just enough digits.
func (x *Float) MarshalText() (text []byte, err error) { return x.AppendText(nil) }

// UnmarshalText is Parse with base 0.
func (z *Float) UnmarshalText(text []byte) error {
	if _, _, err := z.Parse(string(text), 0); err != nil {
		return fmt.Errorf("math/big: cannot unmarshal %q into a *big.Float (%v)", text, err)
	}
	return nil
}
