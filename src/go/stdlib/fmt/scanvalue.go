package fmt

import (
	"internal/mirror"
	"io"
	"strconv"
)

const (
	decimalDigits = "0123456789"
	hexDigits     = "0123456789abcdefABCDEF"
	floatVerbs    = "vfFgGeEb"
)

// fill reads one value into the variable that target points to.
func (s *scanner) fill(target any, verb rune) {
	if custom, ok := target.(Scanner); ok {
		err := custom.Scan(s, verb)
		if err == io.EOF {
			err = io.ErrUnexpectedEOF
		}
		failOn(err)
	} else {
		pointer := mirror.TypeOf(target)
		if target == nil {
			panic(Errorf("reflect: call of reflect.Value.Type on zero Value"))
		}
		if mirror.KindOf(pointer) != mirror.Pointer {
			fail("type not a pointer: " + mirror.TypeString(pointer))
		}
		mirror.Store(mirror.Elem(pointer), mirror.DatumOf(target), s.value(pointer, verb))
	}
	s.filled++
}

func (s *scanner) value(pointer *mirror.Type, verb rune) mirror.Datum {
	t := mirror.Elem(pointer)
	switch kind := mirror.KindOf(t); {
	case mirror.IsSigned(kind):
		return mirror.DatumOf(s.signed(verb, mirror.Bits(kind)))
	case mirror.IsUnsigned(kind):
		return mirror.DatumOf(s.unsigned(verb, mirror.Bits(kind)))
	case kind == mirror.String:
		return mirror.DatumOf(s.text(verb))
	case kind == mirror.Float32 || kind == mirror.Float64:
		// Go checks the verb only for the two predeclared types.
		if mirror.PkgPath(t) == "" {
			requireVerb(verb, floatVerbs, mirror.TypeString(t))
		}
		s.reachValue()
		return mirror.DatumOf(parseFloat(s.floatToken(), mirror.Bits(kind)))
	case kind == mirror.Bool:
		return mirror.DatumOf(s.boolean(verb))
	case kind == mirror.Complex64 || kind == mirror.Complex128:
		return mirror.DatumOf(s.complex(verb, mirror.Bits(kind)))
	case kind == mirror.Slice && mirror.KindOf(mirror.Elem(t)) == mirror.Uint8:
		return mirror.DatumOf([]byte(s.text(verb)))
	}
	fail("can't scan type: " + mirror.TypeString(pointer))
	return nil
}

func requireVerb(verb rune, allowed, what string) {
	if !isOneOf(verb, allowed) {
		fail("bad verb '%" + string(verb) + "' for " + what)
	}
}

func (s *scanner) boolean(verb rune) bool {
	s.reachValue()
	requireVerb(verb, "vt", "boolean")
	first := s.next()
	whole := true
	if isOneOf(first, "tT") && s.acceptWord("r") {
		whole = s.acceptWord("ue")
	} else if isOneOf(first, "fF") && s.acceptWord("a") {
		whole = s.acceptWord("lse")
	}
	if !whole {
		fail("syntax error scanning boolean")
	}
	return isOneOf(first, "1tT")
}

func (s *scanner) character(bits int) rune {
	s.requireMore()
	r := s.next()
	if bits < 32 && r >= 1<<(bits-1) {
		fail("overflow on character value " + string(r))
	}
	return r
}

func (s *scanner) signed(verb rune, bits int) int64 {
	if verb == 'c' {
		return int64(s.character(bits))
	}
	token, base := s.integerToken(verb, "+-")
	n, err := strconv.ParseInt(token, base, 64)
	failOn(err)
	if bits < 64 && (n < -1<<(bits-1) || n >= 1<<(bits-1)) {
		fail("integer overflow on token " + token)
	}
	return n
}

func (s *scanner) unsigned(verb rune, bits int) uint64 {
	if verb == 'c' {
		return uint64(s.character(bits))
	}
	token, base := s.integerToken(verb, "")
	n, err := strconv.ParseUint(token, base, 64)
	failOn(err)
	if bits < 64 && n >= 1<<bits {
		fail("unsigned integer overflow on token " + token)
	}
	return n
}

func (s *scanner) integerToken(verb rune, signs string) (token string, base int) {
	s.reachValue()
	requireVerb(verb, "vdboxXU", "integer")
	base = baseOf(verb)
	if verb == 'U' {
		if s.next() != 'U' || s.next() != '+' {
			fail("bad unicode format ")
		}
		base = 16
	} else {
		s.accept(signs)
	}
	digits := hexDigits
	if base < 16 {
		digits = decimalDigits[:base]
	}
	if verb == 'v' {
		base, digits = 0, digits+"_"
		if s.accept("0") {
			s.acceptAll(s.digitsAfterZero() + "_")
			return s.taken, base
		}
	}
	s.requireMore()
	if !s.accept(digits) {
		fail("expected integer")
	}
	s.acceptAll(digits)
	return s.taken, base
}

// digitsAfterZero takes the letter of a base prefix, if there is one, and returns that base's digits.
func (s *scanner) digitsAfterZero() string {
	switch {
	case s.accept("xX"):
		return hexDigits
	case s.accept("bB"):
		return decimalDigits[:2]
	}
	s.accept("oO")
	return decimalDigits[:8]
}

// floatToken takes whatever could belong to a float, and leaves judging it to strconv.
func (s *scanner) floatToken() string {
	s.taken = ""
	if s.acceptWord("nan") {
		return s.taken
	}
	if s.accept("+-"); s.acceptWord("inf") {
		return s.taken
	}
	digits, exponentMarks := decimalDigits+"_", "eEpP"
	if s.acceptWord("0x") {
		digits, exponentMarks = hexDigits+"_", "pP"
	}
	if s.acceptAll(digits); s.accept(".") {
		s.acceptAll(digits)
	}
	if s.accept(exponentMarks) {
		s.accept("+-")
		s.acceptAll(decimalDigits + "_")
	}
	return s.taken
}

// timesPowerOfTwo returns f × 2^exponent, rounded to a float of that many bits.
func timesPowerOfTwo(f float64, exponent, bits int) float64

// parseFloat also reads what %b prints, a decimal number with a binary exponent.
func parseFloat(token string, bits int) float64 {
	mantissa, exponent := token, "0"
	for i, r := range token {
		if r == 'x' || r == 'X' {
			break
		}
		if r == 'p' {
			mantissa, exponent = token[:i], token[i+1:]
		}
	}
	f, err := strconv.ParseFloat(mantissa, bits)
	power := 0
	if err == nil {
		power, err = strconv.Atoi(exponent)
	}
	if err != nil {
		err.(*strconv.NumError).Num = token
		failOn(err)
	}
	return timesPowerOfTwo(f, power, bits)
}

func (s *scanner) complex(verb rune, bits int) complex128 {
	const malformed = "syntax error scanning complex number"
	requireVerb(verb, floatVerbs, "complex")
	s.reachValue()
	bracketed := s.accept("(")
	first := s.floatToken()
	if !s.accept("+-") {
		fail(malformed)
	}
	second := s.taken[len(first):]
	second += s.floatToken()
	if !s.accept("i") || bracketed && !s.accept(")") {
		fail(malformed)
	}
	return complex(parseFloat(first, bits/2), parseFloat(second, bits/2))
}

func (s *scanner) text(verb rune) string {
	requireVerb(verb, "vsqxX", "string")
	s.reachValue()
	switch verb {
	case 'q':
		return s.quoted()
	case 'x', 'X':
		return s.hexPairs()
	}
	return s.takeWhile(isNotSpace)
}

func (s *scanner) quoted() string {
	mark := s.next()
	if mark != '"' && mark != '`' {
		fail("expected quoted string")
	}
	inside := ""
	for r := s.required(); r != mark; r = s.required() {
		inside += string(r)
		if r == '\\' && mark == '"' {
			inside += string(s.required())
		}
	}
	if mark == '`' {
		return inside
	}
	value, err := strconv.Unquote(`"` + inside + `"`)
	failOn(err)
	return value
}

func (s *scanner) hexPairs() string {
	var decoded []byte
	for s.accept(hexDigits) {
		b, err := strconv.ParseUint(s.taken+string(s.required()), 16, 8)
		if err != nil {
			fail("illegal hex digit")
		}
		decoded, s.taken = append(decoded, byte(b)), ""
	}
	if decoded == nil {
		fail("no hex data for %x string")
	}
	return string(decoded)
}
