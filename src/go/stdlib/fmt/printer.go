package fmt

import (
	"internal/mirror"
	"internal/sched"
)

// A printer gathers the text of one call. It is also the State that a Formatter sees.
type printer struct {
	out string

	// The style of the current directive.
	width, precision                int
	hasWidth, hasPrecision          bool
	plus, minus, sharp, space, zero bool
	fieldNames, goSyntax            bool // %+v and %#v, which leave plus and sharp unset

	wraps      bool  // %w is allowed
	wrapped    []int // the positions of the operands of %w
	inBadVerb  bool  // methods are not called, as they may be what went wrong
	inRecovery bool  // a second panic is not caught
}

func (p *printer) clearStyle() {
	p.width, p.hasWidth = 0, false
	p.precision, p.hasPrecision = 0, false
	p.plus, p.minus, p.sharp, p.space, p.zero = false, false, false, false, false
	p.fieldNames, p.goSyntax = false, false
}

func (p *printer) setFlag(flag byte) bool {
	switch flag {
	case '+':
		p.plus = true
	case '-':
		p.minus = true
	case '#':
		p.sharp = true
	case ' ':
		p.space = true
	case '0':
		p.zero = true
	default:
		return false
	}
	return true
}

func (p *printer) Flag(c int) bool {
	switch c {
	case '+':
		return p.plus || p.fieldNames
	case '-':
		return p.minus
	case '#':
		return p.sharp || p.goSyntax
	case ' ':
		return p.space
	}
	return c == '0' && p.zero
}

func (p *printer) Width() (wid int, ok bool)         { return p.width, p.hasWidth }
func (p *printer) Precision() (prec int, ok bool)    { return p.precision, p.hasPrecision }
func (p *printer) Write(b []byte) (n int, err error) { return p.WriteString(string(b)) }

func (p *printer) WriteString(s string) (n int, err error) {
	p.out += s
	return len(s), nil
}

// operand prints one argument of the call.
func (p *printer) operand(x any, verb rune) {
	switch x := x.(type) {
	case string:
		if p.text(x, verb) {
			return
		}
	case int:
		if p.signed(int64(x), verb) {
			return
		}
	case float64:
		if p.float(x, 64, verb) {
			return
		}
	case nil:
		if verb == 'v' || verb == 'T' {
			p.pad("<nil>")
		} else {
			p.complain("%!" + string(verb) + "(<nil>)")
		}
		return
	}
	t, d := mirror.TypeOf(x), mirror.DatumOf(x)
	switch verb {
	case 'T':
		p.text(mirror.TypeString(t), 's')
		return
	case 'p':
		if !p.address(t, d, verb) {
			p.badVerb(t, d, verb)
		}
		return
	}
	if _, ok := x.([]byte); ok {
		// Only as a whole operand of %#v is the type spelled with byte.
		name := "[]uint8"
		if verb == 'v' {
			name = "[]byte"
		}
		p.list(t, d, verb, mirror.Open, name)
		return
	}
	access := mirror.Open
	if t == mirror.ReflectValue {
		if t, d, access = mirror.Unwrap(x); t == nil {
			p.out += "<invalid reflect.Value>"
			return
		}
	}
	p.value(t, d, verb, access, true)
}

// byMethod lets x print itself, and reports whether it did.
func (p *printer) byMethod(x any, verb rune) bool {
	if verb == 'w' {
		if _, isError := x.(error); !isError || !p.wraps {
			p.badVerb(mirror.TypeOf(x), mirror.DatumOf(x), verb)
			return true
		}
		verb = 'v'
	}
	method := p.chooseMethod(x, verb)
	if method != "" {
		p.callMethod(x, method, verb)
	}
	return method != ""
}

func (p *printer) chooseMethod(x any, verb rune) string {
	if _, ok := x.(Formatter); ok {
		return "Format"
	}
	if p.goSyntax {
		if _, ok := x.(GoStringer); ok {
			return "GoString"
		}
	} else if verb == 'v' || isTextVerb(verb) {
		switch x.(type) {
		case error:
			return "Error"
		case Stringer:
			return "String"
		}
	}
	return ""
}

// A String method that prints its own receiver never ends. Filling the real stack with
// such calls takes longer than a run may, so this many inside each other count as its overflow.
const deepestNesting = 30_000

var (
	nesting   int
	nestingIn *sched.G
)

func overflowStack()

func (p *printer) callMethod(x any, method string, verb rune) {
	if nestingIn != sched.Current() {
		nesting, nestingIn = 0, sched.Current()
	}
	outer, goroutine := nesting, nestingIn
	if nesting++; nesting > deepestNesting {
		overflowStack()
	}
	defer func() {
		nesting, nestingIn = outer, goroutine
		if cause := recover(); cause != nil {
			p.panicked(x, method, verb, cause)
		}
	}()
	switch method {
	case "Format":
		x.(Formatter).Format(p, verb)
	case "GoString":
		p.text(x.(GoStringer).GoString(), 's')
	case "Error":
		p.text(x.(error).Error(), verb)
	case "String":
		p.text(x.(Stringer).String(), verb)
	}
}

func (p *printer) panicked(receiver any, method string, verb rune, cause any) {
	if mirror.KindOf(mirror.TypeOf(receiver)) == mirror.Pointer && mirror.IsNil(mirror.TypeOf(receiver), mirror.DatumOf(receiver)) {
		p.out += "<nil>"
		return
	}
	if p.inRecovery {
		panic(cause)
	}
	plain := printer{inRecovery: true}
	plain.operand(cause, 'v')
	p.out += "%!" + string(verb) + "(PANIC=" + method + " method: " + plain.out + ")"
	p.width, p.precision = 0, 0
}

// badVerb prints a value that the verb does not suit, as in %!d(string=hi).
func (p *printer) badVerb(t *mirror.Type, d mirror.Datum, verb rune) {
	before := p.out
	p.out, p.inBadVerb = "", true
	p.value(t, d, 'v', mirror.Open, true)
	shown := p.out
	p.out, p.inBadVerb = before, false
	p.complain("%!" + string(verb) + "(" + mirror.TypeString(t) + "=" + shown + ")")
}

// complain prints one of the %! messages and tells the tutor.
func (p *printer) complain(message string) {
	p.out += message
	sched.Report("bad-verb", "text", message)
}
