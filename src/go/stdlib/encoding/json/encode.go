package json

import (
	"encoding"
	"encoding/base64"
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// Marshal returns v as JSON. A struct becomes an object of its exported fields, a map
// an object with sorted keys, a []byte a base64 string, and a nil slice, map or pointer null.
func Marshal(v any) ([]byte, error) {
	text, err := marshal(v, true)
	if err != nil {
		return nil, err
	}
	return []byte(text), nil
}

// MarshalIndent is like Marshal, but lays the result out as Indent does.
func MarshalIndent(v any, prefix, indent string) ([]byte, error) {
	text, err := marshal(v, true)
	if err == nil {
		text, err = indented(text, prefix, indent)
	}
	if err != nil {
		return nil, err
	}
	return []byte(text), nil
}

// quote returns text as a JSON string.
func quote(text string, forHTML bool) string

// Only this deep does the writer begin to look for cycles.
const trustedDepth = 1000

// A writer builds the text of one value, and does nothing more after an error.
type writer struct {
	out     string
	err     error
	forHTML bool
	depth   int
	inside  map[reference]bool
}

type reference struct {
	typ     reflect.Type
	address uintptr
	length  int
}

func marshal(v any, forHTML bool) (string, error) {
	w := writer{forHTML: forHTML}
	w.value(reflect.ValueOf(v), false)
	return w.out, w.err
}

func (w *writer) value(v reflect.Value, inString bool) {
	if w.err != nil {
		return
	}
	kind := v.Kind()
	if kind == reflect.Invalid || (kind == reflect.Pointer || kind == reflect.Interface) && v.IsNil() {
		w.out += "null"
		return
	}
	if w.byMethod(v) {
		return
	}
	switch kind {
	case reflect.Struct:
		w.object(v)
	case reflect.Array:
		w.array(v)
	case reflect.Interface:
		w.value(v.Elem(), inString)
	case reflect.Pointer, reflect.Slice, reflect.Map:
		w.follow(v, inString)
	default:
		if text := w.scalar(v); inString {
			w.out += quote(text, false)
		} else {
			w.out += text
		}
	}
}

var (
	marshalerType     = reflect.TypeFor[Marshaler]()
	textMarshalerType = reflect.TypeFor[encoding.TextMarshaler]()
	numberType        = reflect.TypeFor[Number]()
)

// byMethod lets v write itself, and reports whether it did. Pointer methods count only if v has an address.
func (w *writer) byMethod(v reflect.Value) bool {
	receiver := v
	if v.CanAddr() && v.Kind() != reflect.Pointer && v.Kind() != reflect.Interface {
		receiver = v.Addr()
	}
	if receiver.NumMethod() == 0 {
		return false
	}
	switch t := receiver.Type(); {
	case t.Implements(marshalerType):
		data, err := receiver.Interface().(Marshaler).MarshalJSON()
		text := ""
		if err == nil {
			text, err = compact(string(data))
		}
		if err != nil {
			w.err = &MarshalerError{v.Type(), err, "MarshalJSON"}
		} else if w.forHTML {
			text = escapeHTML(text)
		}
		w.out += text
	case t.Implements(textMarshalerType):
		data, err := receiver.Interface().(encoding.TextMarshaler).MarshalText()
		if err != nil {
			w.err = &MarshalerError{v.Type(), err, "MarshalText"}
		}
		w.out += quote(string(data), w.forHTML)
	default:
		return false
	}
	return true
}

func (w *writer) scalar(v reflect.Value) string {
	switch {
	case v.Kind() == reflect.String && v.Type() == numberType:
		return w.number(v.String())
	case v.Kind() == reflect.String:
		return quote(v.String(), w.forHTML)
	case v.CanInt():
		return strconv.FormatInt(v.Int(), 10)
	case v.CanUint():
		return strconv.FormatUint(v.Uint(), 10)
	case v.CanFloat():
		return w.float(v)
	case v.Kind() == reflect.Bool:
		return strconv.FormatBool(v.Bool())
	}
	w.err = &UnsupportedTypeError{v.Type()}
	return ""
}

func (w *writer) number(text string) string {
	if text == "" {
		return "0"
	}
	if !isNumber(text) {
		w.err = errors.New("json: invalid number literal " + strconv.Quote(text))
	}
	return text
}

// float writes numbers as JavaScript does.
func (w *writer) float(v reflect.Value) string {
	f, bits := v.Float(), v.Type().Bits()
	if f-f != 0 {
		w.err = &UnsupportedValueError{v, strconv.FormatFloat(f, 'g', -1, bits)}
	}
	smallest, limit := 1e-6, 1e21
	if bits == 32 {
		smallest, limit = float64(float32(smallest)), float64(float32(limit))
	}
	if size := max(f, -f); size == 0 || smallest <= size && size < limit {
		return strconv.FormatFloat(f, 'f', -1, bits)
	}
	return strings.Replace(strconv.FormatFloat(f, 'e', -1, bits), "e-0", "e-", 1)
}

// follow writes what a pointer, slice or map refers to.
func (w *writer) follow(v reflect.Value, inString bool) {
	if v.Kind() == reflect.Map && !isKeyType(v.Type().Key(), v.Type().Key().Implements(textMarshalerType)) {
		w.err = &UnsupportedTypeError{v.Type()}
		return
	}
	if v.IsNil() {
		w.out += "null"
		return
	}
	w.depth++
	if w.depth > trustedDepth {
		w.enter(v)
	}
	switch {
	case w.err != nil:
	case v.Kind() == reflect.Pointer:
		w.value(v.Elem(), inString)
	case v.Kind() == reflect.Map:
		w.entries(v)
	case isPlainByte(v.Type().Elem()):
		w.out += `"` + base64.StdEncoding.EncodeToString(v.Bytes()) + `"`
	default:
		w.array(v)
	}
	if w.depth > trustedDepth {
		delete(w.inside, referenceOf(v))
	}
	w.depth--
}

func referenceOf(v reflect.Value) reference {
	r := reference{typ: v.Type(), address: v.Pointer()}
	if v.Kind() == reflect.Slice {
		r.length = v.Len()
	}
	return r
}

func (w *writer) enter(v reflect.Value) {
	if w.inside == nil {
		w.inside = map[reference]bool{}
	}
	if w.inside[referenceOf(v)] {
		w.err = &UnsupportedValueError{v, "encountered a cycle via " + v.Type().String()}
	}
	w.inside[referenceOf(v)] = true
}

func isPlainByte(t reflect.Type) bool {
	if t.Kind() != reflect.Uint8 {
		return false
	}
	pointer := reflect.PointerTo(t)
	return !pointer.Implements(marshalerType) && !pointer.Implements(textMarshalerType)
}

func isKeyType(t reflect.Type, hasTextMethod bool) bool {
	return hasTextMethod || t.Kind() == reflect.String || reflect.Int <= t.Kind() && t.Kind() <= reflect.Uintptr
}

func (w *writer) array(v reflect.Value) {
	w.out += "["
	for i := range v.Len() {
		if i > 0 {
			w.out += ","
		}
		w.value(v.Index(i), false)
	}
	w.out += "]"
}

type entry struct {
	key   string
	value reflect.Value
}

func (w *writer) entries(v reflect.Value) {
	var entries []*entry
	for all := v.MapRange(); all.Next(); {
		key, err := keyText(all.Key())
		if err != nil {
			w.err = errors.New("json: encoding error for type " + strconv.Quote(v.Type().String()) + ": " + strconv.Quote(err.Error()))
			return
		}
		entries = append(entries, &entry{key, all.Value()})
	}
	slices.SortFunc(entries, func(a, b *entry) int { return strings.Compare(a.key, b.key) })
	w.out += "{"
	for i, e := range entries {
		if i > 0 {
			w.out += ","
		}
		w.out += quote(e.key, w.forHTML) + ":"
		w.value(e.value, false)
	}
	w.out += "}"
}

func keyText(key reflect.Value) (string, error) {
	switch custom, hasMethod := key.Interface().(encoding.TextMarshaler); {
	case key.Kind() == reflect.String:
		return key.String(), nil
	case key.Kind() == reflect.Pointer && key.IsNil():
		return "", nil
	case hasMethod:
		text, err := custom.MarshalText()
		return string(text), err
	case key.CanInt():
		return strconv.FormatInt(key.Int(), 10), nil
	}
	return strconv.FormatUint(key.Uint(), 10), nil
}

func (w *writer) object(v reflect.Value) {
	s := schemaOf(v.Type())
	s.reportUnwritten()
	w.out += "{"
	separator := ""
	for _, m := range s.members {
		field, behindNil := v.FieldByIndexErr(m.path)
		if behindNil != nil || m.omitEmpty && isEmpty(field) || m.omitZero && isZero(field) {
			continue
		}
		w.out += separator + quote(m.key, w.forHTML) + ":"
		separator = ","
		w.value(field, m.inString)
	}
	w.out += "}"
}

func isEmpty(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.String, reflect.Slice, reflect.Map, reflect.Array:
		return v.Len() == 0
	case reflect.Pointer, reflect.Interface:
		return v.IsNil()
	}
	return v.Kind() <= reflect.Float64 && v.IsZero()
}

type zeroer interface{ IsZero() bool }

// isZero asks v's own IsZero method if it has one, but never through a nil pointer.
func isZero(v reflect.Value) bool {
	t, zeroerType := v.Type(), reflect.TypeFor[zeroer]()
	switch {
	case t.Implements(zeroerType):
		if v.Kind() == reflect.Interface {
			v = v.Elem()
		}
		return !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() || v.Interface().(zeroer).IsZero()
	case reflect.PointerTo(t).Implements(zeroerType):
		variable := reflect.New(t)
		variable.Elem().Set(v)
		return variable.Interface().(zeroer).IsZero()
	}
	return v.IsZero()
}
