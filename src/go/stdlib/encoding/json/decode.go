package json

import (
	"encoding"
	"errors"
	"internal/sched"
	"reflect"
	"strconv"
	"strings"
)

// Unmarshal parses data and stores it in what v points to. Keys match exported fields
// in any case, unknown keys are ignored, and a number stored in an interface is a float64.
func Unmarshal(data []byte, v any) error {
	r := reader{text: string(data)}
	root, err := parse(r.text)
	if err != nil {
		return err
	}
	return r.fill(root, v)
}

// unquote returns the value of a valid JSON string.
func unquote(literal string) string

// A reader stores parsed JSON in Go values. After a value that does not fit it goes
// on with the rest; only an error that a method returns here ends the work.
type reader struct {
	text          string
	useNumber     bool
	rejectUnknown bool
	firstMisfit   error
	owner         reflect.Type // the innermost struct being filled
	trail         []string     // the names that lead to the current field
}

func (r *reader) fill(root *node, target any) error {
	v := reflect.ValueOf(target)
	if v.Kind() != reflect.Pointer || v.IsNil() {
		return &InvalidUnmarshalError{reflect.TypeOf(target)}
	}
	if err := r.value(root, v); err != nil {
		return r.located(err)
	}
	return r.firstMisfit
}

func (r *reader) located(err error) error {
	if typeError, ok := err.(*UnmarshalTypeError); ok && r.owner != nil {
		path := strings.Join(r.trail, ".")
		if typeError.Field != "" {
			path += "." + typeError.Field
		}
		typeError.Struct, typeError.Field = r.owner.Name(), path
	}
	return err
}

func (r *reader) misfit(err error) {
	if r.firstMisfit == nil {
		r.firstMisfit = r.located(err)
	}
}

func (r *reader) wrongType(what string, t reflect.Type, offset int) {
	r.misfit(&UnmarshalTypeError{Value: what, Type: t, Offset: int64(offset)})
}

// settle follows pointers from v, allocating as it goes, to the variable that takes
// the value or to something that reads itself. For null it stops at the last pointer that it can set.
func settle(v reflect.Value, null bool) (variable reflect.Value, custom any) {
	if v.Kind() != reflect.Pointer && v.CanAddr() && v.Type().PkgPath() != "" {
		if custom := selfReader(v.Addr(), null); custom != nil {
			return v, custom
		}
	}
	for {
		if v.Kind() == reflect.Interface {
			held := v.Elem()
			if held.Kind() != reflect.Pointer || held.IsNil() || null && held.Elem().Kind() != reflect.Pointer {
				return v, nil
			}
			v = held
		}
		if v.Kind() != reflect.Pointer || null && v.CanSet() {
			return v, nil
		}
		if v.IsNil() {
			v.Set(reflect.New(v.Type().Elem()))
		}
		if custom := selfReader(v, null); custom != nil {
			return v, custom
		}
		pointer := v
		if v = v.Elem(); v.Kind() == reflect.Interface && v.Elem().Equal(pointer) {
			// An interface that holds its own address leads nowhere.
			return v, nil
		}
	}
}

func selfReader(pointer reflect.Value, null bool) any {
	if pointer.NumMethod() > 0 && pointer.CanInterface() {
		switch custom := pointer.Interface().(type) {
		case Unmarshaler:
			return custom
		case encoding.TextUnmarshaler:
			if !null {
				return custom
			}
		}
	}
	return nil
}

func isEmptyInterface(v reflect.Value) bool {
	return v.Kind() == reflect.Interface && v.NumMethod() == 0
}

func (r *reader) value(n *node, target reflect.Value) error {
	source := r.text[n.start:n.end]
	if source[0] != '{' && source[0] != '[' {
		return r.literal(literal{source, n.end, false}, target)
	}
	v, custom := settle(target, false)
	if custom, ok := custom.(Unmarshaler); ok {
		return custom.UnmarshalJSON([]byte(source))
	}
	what := "object"
	if source[0] == '[' {
		what = "array"
	}
	switch kind := v.Kind(); {
	case custom != nil:
		v = target
	case isEmptyInterface(v):
		v.Set(reflect.ValueOf(r.dynamic(n)))
		return nil
	case what == "array" && (kind == reflect.Slice || kind == reflect.Array):
		return r.elements(n, v)
	case what == "object" && kind == reflect.Struct:
		return r.members(n, v)
	case what == "object" && kind == reflect.Map && isKeyType(v.Type().Key(), readsText(v.Type().Key())):
		return r.entries(n, v)
	}
	r.wrongType(what, v.Type(), n.start+1)
	return nil
}

func readsText(t reflect.Type) bool {
	return reflect.PointerTo(t).Implements(reflect.TypeFor[encoding.TextUnmarshaler]())
}

// dynamic returns the value that an empty interface receives.
func (r *reader) dynamic(n *node) any {
	switch source := r.text[n.start:n.end]; source[0] {
	case '{':
		object := map[string]any{}
		for i := 0; i < len(n.items); i += 2 {
			object[r.key(n.items[i])] = r.dynamic(n.items[i+1])
		}
		return object
	case '[':
		array := []any{}
		for _, item := range n.items {
			array = append(array, r.dynamic(item))
		}
		return array
	case '"':
		return unquote(source)
	case 'n':
		return nil
	case 't', 'f':
		return source == "true"
	default:
		return r.dynamicNumber(source, n.end)
	}
}

// dynamicNumber returns nil for a number that is out of range.
func (r *reader) dynamicNumber(source string, end int) any {
	if r.useNumber {
		return Number(source)
	}
	f, fits := r.float(source, end)
	if !fits {
		return nil
	}
	sched.Report("json-number-as-float", "number", source)
	return f
}

// float records a number that is beyond float64. Go complains of that before it looks at what was to receive it.
func (r *reader) float(source string, end int) (f float64, fits bool) {
	f, err := strconv.ParseFloat(source, 64)
	if err != nil && !r.useNumber {
		r.wrongType("number "+source, reflect.TypeOf(f), end+1)
	}
	return f, err == nil
}

func (r *reader) key(n *node) string { return unquote(r.text[n.start:n.end]) }

func (r *reader) elements(n *node, v reflect.Value) error {
	isSlice := v.Kind() == reflect.Slice
	for i, item := range n.items {
		if i == v.Len() {
			if !isSlice {
				break
			}
			v.Grow(1)
			v.SetLen(i + 1)
		}
		if err := r.value(item, v.Index(i)); err != nil {
			return err
		}
	}
	switch {
	case !isSlice:
		for i := len(n.items); i < v.Len(); i++ {
			v.Index(i).SetZero()
		}
	case len(n.items) == 0:
		v.Set(reflect.MakeSlice(v.Type(), 0, 0))
	default:
		v.SetLen(len(n.items))
	}
	return nil
}

func (r *reader) entries(n *node, v reflect.Value) error {
	t := v.Type()
	if v.IsNil() {
		v.Set(reflect.MakeMap(t))
	}
	keysReadText := readsText(t.Key())
	for i := 0; i < len(n.items); i += 2 {
		name := n.items[i]
		key, elem := reflect.New(t.Key()).Elem(), reflect.New(t.Elem()).Elem()
		if err := r.value(n.items[i+1], elem); err != nil {
			return err
		}
		switch {
		case keysReadText:
			if err := r.value(name, key); err != nil {
				return err
			}
		case key.Kind() == reflect.String:
			key.SetString(r.key(name))
		case !storeNumber(r.key(name), key):
			r.wrongType("number "+r.key(name), t.Key(), name.start+1)
			continue
		}
		v.SetMapIndex(key, elem)
	}
	return nil
}

func (r *reader) members(n *node, v reflect.Value) error {
	s := schemaOf(v.Type())
	outer, depth := r.owner, len(r.trail)
	for i := 0; i < len(n.items); i += 2 {
		key := r.key(n.items[i])
		m := s.find(key)
		if m == nil {
			s.reportUnread(key)
			if r.rejectUnknown {
				r.misfit(errors.New("json: unknown field " + strconv.Quote(key)))
			}
			continue
		}
		var err error
		switch field := r.reach(v, m); {
		case !field.IsValid():
		case m.inString:
			err = r.insideString(n.items[i+1], field)
		default:
			err = r.value(n.items[i+1], field)
		}
		if err != nil {
			return err
		}
		r.owner, r.trail = outer, r.trail[:depth]
	}
	return nil
}

// reach returns the field of v for m, allocating embedded structs on the way, or the zero Value if it cannot.
func (r *reader) reach(v reflect.Value, m *member) reflect.Value {
	r.owner = v.Type()
	last := len(m.path) - 1
	for _, i := range m.path[:last] {
		r.trail = append(r.trail, v.Type().Field(i).Name)
		if v = v.Field(i); v.Kind() == reflect.Pointer && v.IsNil() {
			if !v.CanSet() {
				r.misfit(errors.New("json: cannot set embedded pointer to unexported struct: " + v.Type().Elem().String()))
				return reflect.Value{}
			}
			v.Set(reflect.New(v.Type().Elem()))
		}
		v = reflect.Indirect(v)
	}
	r.trail = append(r.trail, m.key)
	return v.Field(m.path[last])
}
