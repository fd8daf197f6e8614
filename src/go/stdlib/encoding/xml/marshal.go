package xml

import (
	"cmp"
	"encoding"
	"io"
	"reflect"
	"strconv"
	"strings"
)

// Marshaler is a type that writes its own element.
type Marshaler interface {
	MarshalXML(e *Encoder, start StartElement) error
}

// UnsupportedTypeError is the error for a value, such as a map, that XML has no form for.
type UnsupportedTypeError struct{ Type reflect.Type }

// Error names the type.
func (e *UnsupportedTypeError) Error() string { return "xml: unsupported type: " + e.Type.String() }

// Marshal returns v as XML. A struct's exported fields become elements, unless their tags say otherwise.
func Marshal(v any) ([]byte, error) { return MarshalIndent(v, "", "") }

// MarshalIndent is like Marshal, but starts each element on a line of its own.
func MarshalIndent(v any, prefix, indent string) ([]byte, error) {
	var out strings.Builder
	enc := NewEncoder(&out)
	enc.Indent(prefix, indent)
	if err := enc.Encode(v); err != nil || out.Len() == 0 {
		return nil, err
	}
	return []byte(out.String()), nil
}

// Encoder writes XML to a stream.
type Encoder struct {
	w                       io.Writer
	pending, prefix, indent string
	depth                   int
	begun, childless        bool
}

// NewEncoder returns an encoder that writes to w.
func NewEncoder(w io.Writer) *Encoder { return &Encoder{w: w} }

// Indent starts each element on a new line, with prefix and one indent for each level.
func (enc *Encoder) Indent(prefix, indent string) { enc.prefix, enc.indent = prefix, indent }

// Encode writes v as Marshal would.
func (enc *Encoder) Encode(v any) error { return enc.encode(v, nil) }

// EncodeElement writes v inside the given tag.
func (enc *Encoder) EncodeElement(v any, start StartElement) error { return enc.encode(v, &start) }

func (enc *Encoder) encode(v any, start *StartElement) error {
	if err := enc.element(reflect.ValueOf(v), field{}, start); err != nil {
		return err
	}
	_, err := io.WriteString(enc.w, enc.pending)
	enc.pending = ""
	return err
}

func (enc *Encoder) newLine() {
	if enc.prefix+enc.indent == "" {
		return
	}
	if enc.begun {
		enc.pending += "\n"
	}
	enc.begun = true
	enc.pending += enc.prefix + strings.Repeat(enc.indent, enc.depth)
}

func (enc *Encoder) open(start StartElement) {
	if start.Name.Local == "" {
		unsupported("an element without a name")
	}
	enc.newLine()
	enc.pending += "<" + start.Name.Local
	if start.Name.Space != "" {
		enc.pending += ` xmlns="` + escape(start.Name.Space) + `"`
	}
	for _, attr := range start.Attr {
		if attr.Name.Space != "" || attr.Name.Local == "" {
			unsupported("an attribute with a name space, or without a name")
		}
		enc.pending += " " + attr.Name.Local + `="` + escape(attr.Value) + `"`
	}
	enc.pending += ">"
	enc.depth++
	enc.childless = true
}

func (enc *Encoder) close(name string) {
	if enc.depth--; !enc.childless {
		enc.newLine()
	}
	enc.childless = false
	enc.pending += "</" + name + ">"
}

// pointee follows pointers and interfaces. For nil it gives the zero Value.
func pointee(v reflect.Value) reflect.Value {
	for v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	return v
}

func (f field) omits(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.Invalid:
		return true
	case reflect.Slice, reflect.Map, reflect.Array:
		return f.omitEmpty && v.Len() == 0
	}
	return f.omitEmpty && v.Kind() != reflect.Struct && v.IsZero() || !pointee(v).IsValid()
}

func textOf(v reflect.Value) (string, error) {
	if m, ok := as[encoding.TextMarshaler](v); ok {
		text, err := m.MarshalText()
		return string(text), err
	}
	switch {
	case v.Kind() == reflect.String:
		return v.String(), nil
	case v.Kind() == reflect.Bool:
		return strconv.FormatBool(v.Bool()), nil
	case v.CanInt():
		return strconv.FormatInt(v.Int(), 10), nil
	case v.CanUint():
		return strconv.FormatUint(v.Uint(), 10), nil
	case v.CanFloat():
		return strconv.FormatFloat(v.Float(), 'g', -1, v.Type().Bits()), nil
	case isBytes(v):
		return string(v.Bytes()), nil
	case v.Kind() == reflect.Map, v.Kind() == reflect.Chan, v.Kind() == reflect.Func, v.CanComplex():
	default:
		unsupported("a " + v.Type().String() + " as text")
	}
	return "", &UnsupportedTypeError{v.Type()}
}

func (enc *Encoder) element(v reflect.Value, f field, given *StartElement) error {
	if f.omits(v) {
		return nil
	}
	v = pointee(v)
	typeName, _, _ := strings.Cut(v.Type().Name(), "[")
	start := *cmp.Or(given, &StartElement{Name: cmp.Or(f.name, Name{Local: typeName})})
	if m, ok := as[Marshaler](v); ok {
		return m.MarshalXML(enc, start)
	}
	_, isText := as[encoding.TextMarshaler](v)
	switch kind := v.Kind(); {
	case isText || isBytes(v):
	case kind == reflect.Struct && start.Name.Local+ownName(v.Type()).Local != "":
		return enc.structure(v, start, given != nil)
	case kind == reflect.Struct:
		return &UnsupportedTypeError{v.Type()}
	case kind == reflect.Array && v.Type().Elem().Kind() == reflect.Uint8:
	case kind == reflect.Slice || kind == reflect.Array:
		for _, item := range v.Seq2() {
			if err := enc.element(item, f, given); err != nil {
				return err
			}
		}
		return nil
	}
	text, err := textOf(v)
	if err == nil {
		enc.open(start)
		enc.pending += escape(text)
		enc.close(start.Name.Local)
	}
	return err
}

func (enc *Encoder) structure(v reflect.Value, start StartElement, named bool) error {
	fields := fieldsOf(v.Type())
	for _, f := range fields {
		switch value := v.FieldByIndex(f.Index); {
		case f.role == "name" && !named:
			held, _ := value.Interface().(Name)
			start.Name = cmp.Or(f.name, held, start.Name)
		case f.role == "attr" && !f.omits(value):
			refuseAttrMethods(pointee(value))
			text, err := textOf(pointee(value))
			if err != nil {
				return err
			}
			start.Attr = append(start.Attr, Attr{f.name, text})
		}
	}
	if start.Name.Space == "" && enc.depth > 0 && strings.Contains(enc.pending, ` xmlns="`) && v.FieldByName("XMLName").IsValid() && ownName(v.Type()).Local == "" {
		unsupported("an untagged XMLName inside a name space")
	}
	enc.open(start)
	var wrappers []string
	for _, f := range fields {
		value := v.FieldByIndex(f.Index)
		if f.role == "name" || f.role == "attr" {
			continue
		}
		wrappers = enc.unwrap(wrappers, f.parents)
		if kind := value.Kind(); (kind == reflect.Pointer || kind == reflect.Interface) && value.IsNil() {
			continue
		}
		for _, name := range f.parents[len(wrappers):] {
			enc.open(StartElement{Name: Name{Local: name}})
		}
		wrappers = f.parents
		if err := enc.content(value, f); err != nil {
			return err
		}
	}
	enc.unwrap(wrappers, nil)
	enc.close(start.Name.Local)
	return nil
}

func refuseAttrMethods(v reflect.Value) {
	for _, name := range []string{"MarshalXMLAttr", "UnmarshalXMLAttr"} {
		if _, has := reflect.PointerTo(v.Type()).MethodByName(name); has {
			unsupported("a method " + name)
		}
	}
}

// unwrap closes those of the open "a>b" wrappers that the next field does not share, and returns the rest.
func (enc *Encoder) unwrap(open, next []string) []string {
	shared := 0
	for shared < min(len(open), len(next)) && open[shared] == next[shared] {
		shared++
	}
	for ; len(open) > shared; open = open[:len(open)-1] {
		enc.close(open[len(open)-1])
	}
	return open
}

func (enc *Encoder) content(v reflect.Value, f field) error {
	if f.role == "" {
		return enc.element(v, f, nil)
	}
	text, err := textOf(pointee(v))
	switch {
	case text == "":
	case f.role == "chardata":
		enc.pending += escape(text)
	case f.role == "innerxml":
		enc.pending += text
	case f.role == "cdata":
		enc.pending += "<![CDATA[" + strings.ReplaceAll(text, "]]>", "]]]]><![CDATA[>") + "]]>"
	case strings.Contains(text+"-", "--"):
		unsupported("a comment that holds -- or ends in -")
	default:
		enc.newLine()
		enc.childless = false
		enc.pending += "<!--" + text + "-->"
	}
	return err
}
