package fmt

import (
	"internal/mirror"
	"strconv"
)

// value prints a value of any type. Only an outermost pointer is followed, which keeps cycles finite.
func (p *printer) value(t *mirror.Type, d mirror.Datum, verb rune, access mirror.Access, outermost bool) {
	kind := mirror.KindOf(t)
	if kind == mirror.Interface {
		p.dynamic(t, mirror.Box(t, d), verb, access)
		return
	}
	if access == mirror.Open && !p.inBadVerb && (verb == 'w' || mirror.HasMethods(t)) && p.byMethod(mirror.Box(t, d), verb) {
		return
	}
	suits := true
	switch kind {
	case mirror.Bool:
		if suits = verb == 'v' || verb == 't'; suits {
			p.pad(strconv.FormatBool(mirror.AsBool(d)))
		}
	case mirror.Int, mirror.Int8, mirror.Int16, mirror.Int32, mirror.Int64:
		suits = p.signed(mirror.AsInt(d), verb)
	case mirror.Uint, mirror.Uint8, mirror.Uint16, mirror.Uint32, mirror.Uint64, mirror.Uintptr:
		suits = p.unsigned(mirror.AsUint(d), verb)
	case mirror.Float32, mirror.Float64:
		suits = p.float(mirror.AsFloat(d), mirror.Bits(kind), verb)
	case mirror.Complex64, mirror.Complex128:
		suits = p.complex(mirror.AsComplex(d), mirror.Bits(kind), verb)
	case mirror.String:
		suits = p.text(mirror.AsString(d), verb)
	case mirror.Struct:
		p.fields(t, d, verb, access)
	case mirror.Array, mirror.Slice:
		p.list(t, d, verb, access.Inner(), mirror.TypeString(t))
	case mirror.Map:
		p.entries(t, d, verb, access.Inner())
	default:
		if outermost && kind == mirror.Pointer && !mirror.IsNil(t, d) && isComposite(mirror.Elem(t)) {
			p.out += "&"
			p.value(mirror.Elem(t), mirror.Load(mirror.Elem(t), d), verb, access, false)
		} else {
			suits = p.address(t, d, verb)
		}
	}
	if !suits {
		p.badVerb(t, d, verb)
	}
}

func isComposite(t *mirror.Type) bool {
	kind := mirror.KindOf(t)
	return kind == mirror.Struct || kind == mirror.Array || kind == mirror.Slice || kind == mirror.Map
}

// dynamic prints what a value of the interface type t holds.
func (p *printer) dynamic(t *mirror.Type, held any, verb rune, access mirror.Access) {
	switch {
	case held != nil:
		p.value(mirror.TypeOf(held), mirror.DatumOf(held), verb, access.Inner(), false)
	case verb == 'w' && access == mirror.Open:
		p.operand(nil, verb)
	case p.goSyntax:
		p.out += mirror.TypeString(t) + "(nil)"
	default:
		p.out += "<nil>"
	}
}

// separate comes before the item at position i of a struct, list or map.
func (p *printer) separate(i int) {
	if i > 0 && p.goSyntax {
		p.out += ", "
	} else if i > 0 {
		p.out += " "
	}
}

func (p *printer) fields(t *mirror.Type, d mirror.Datum, verb rune, access mirror.Access) {
	if p.goSyntax {
		p.out += mirror.TypeString(t)
	}
	p.out += "{"
	for i := range mirror.NumField(t) {
		p.separate(i)
		if p.fieldNames || p.goSyntax {
			p.out += mirror.FieldName(t, i) + ":"
		}
		p.value(mirror.FieldType(t, i), mirror.Field(t, d, i), verb, access.Field(t, i), false)
	}
	p.out += "}"
}

// open begins a list or map and returns what ends it. It returns "" if nothing is left to print.
func (p *printer) open(t *mirror.Type, d mirror.Datum, typeName, plain string) string {
	switch {
	case !p.goSyntax:
		p.out += plain
		return "]"
	case mirror.KindOf(t) != mirror.Array && mirror.IsNil(t, d):
		p.out += typeName + "(nil)"
		return ""
	}
	p.out += typeName + "{"
	return "}"
}

func (p *printer) list(t *mirror.Type, d mirror.Datum, verb rune, access mirror.Access, typeName string) {
	elem := mirror.Elem(t)
	if isTextVerb(verb) && mirror.KindOf(elem) == mirror.Uint8 {
		p.text(string(mirror.Bytes(t, d)), verb)
		return
	}
	end := p.open(t, d, typeName, "[")
	for i := range mirror.Len(t, d) {
		p.separate(i)
		p.value(elem, mirror.Index(t, d, i), verb, access, false)
	}
	p.out += end
}

func (p *printer) entries(t *mirror.Type, d mirror.Datum, verb rune, access mirror.Access) {
	end := p.open(t, d, mirror.TypeString(t), "map[")
	keys, values := mirror.SortedEntries(t, d)
	for i, key := range keys {
		p.separate(i)
		p.value(mirror.Key(t), key, verb, access, false)
		p.out += ":"
		p.value(mirror.Elem(t), values[i], verb, access, false)
	}
	p.out += end
}

// address prints where a pointer, channel, function, map or slice points.
func (p *printer) address(t *mirror.Type, d mirror.Datum, verb rune) bool {
	if !mirror.HasAddress(mirror.KindOf(t)) {
		return false
	}
	n := uint64(mirror.Address(t, d))
	switch {
	case verb == 'v' && p.goSyntax:
		p.out += "(" + mirror.TypeString(t) + ")("
		if n == 0 {
			p.out += "nil"
		} else {
			p.unsigned(n, verb)
		}
		p.out += ")"
	case verb == 'v' && n == 0:
		p.pad("<nil>")
	case verb == 'v' || verb == 'p':
		p.integer(false, strconv.FormatUint(n, 16), 'x', !p.sharp)
	default:
		return verb != 'O' && baseOf(verb) != 0 && p.unsigned(n, verb)
	}
	return true
}
