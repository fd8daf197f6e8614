package json

import (
	"encoding"
	"encoding/base64"
	"errors"
	"reflect"
	"strconv"
)

// A literal is a string, number or keyword. One that was inside a string, for the
// ",string" option, has not been checked for syntax.
type literal struct {
	source   string
	end      int
	inString bool
}

func (l literal) what() string {
	switch byteAt(l.source, 0) {
	case '"':
		return "string"
	case 't', 'f':
		return "bool"
	case 'n':
		return "null"
	}
	return "number"
}

func misusedOption(what string, t reflect.Type) error {
	return errors.New("json: invalid use of ,string struct tag, trying to unmarshal " + what + " into " + t.String())
}

func (l literal) misuse(v reflect.Value) error {
	return misusedOption(strconv.Quote(l.source), v.Type())
}

func (l literal) isWhole() bool {
	if !l.inString {
		return true
	}
	end, problem := scanLiteral(l.source, 0)
	return problem == "" && end == len(l.source)
}

func (r *reader) insideString(n *node, field reflect.Value) error {
	switch r.text[n.start] {
	case '"':
		return r.literal(literal{r.key(n), n.end, true}, field)
	case 'n':
		return r.value(n, field)
	}
	if source := r.text[n.start:n.end]; isNumber(source) {
		r.float(source, n.end)
	}
	r.misfit(misusedOption("unquoted value", field.Type()))
	return nil
}

// reject records that l is of the wrong sort for v.
func (r *reader) reject(l literal, v reflect.Value) {
	if l.inString {
		r.misfit(l.misuse(v))
	} else {
		r.wrongType(l.what(), v.Type(), l.end)
	}
}

func (r *reader) literal(l literal, target reflect.Value) error {
	if l.source == "" {
		r.reject(l, target)
		return nil
	}
	what := l.what()
	v, custom := settle(target, what == "null")
	switch custom := custom.(type) {
	case Unmarshaler:
		return custom.UnmarshalJSON([]byte(l.source))
	case encoding.TextUnmarshaler:
		if what != "string" {
			r.reject(l, target)
			return nil
		}
		if !l.isWhole() {
			return l.misuse(target)
		}
		return custom.UnmarshalText([]byte(unquote(l.source)))
	}
	switch kind := v.Kind(); {
	case what == "string":
		return r.stringLiteral(l, v)
	case what == "number":
		return r.numberLiteral(l, v)
	case !l.isWhole():
		r.reject(l, v)
	case what == "null":
		if kind == reflect.Pointer || kind == reflect.Interface || kind == reflect.Slice || kind == reflect.Map {
			v.SetZero()
		}
	case kind == reflect.Bool:
		v.SetBool(l.source == "true")
	case isEmptyInterface(v):
		v.Set(reflect.ValueOf(l.source == "true"))
	default:
		r.reject(l, v)
	}
	return nil
}

func (r *reader) stringLiteral(l literal, v reflect.Value) error {
	if !l.isWhole() {
		return l.misuse(v)
	}
	switch text := unquote(l.source); {
	case v.Kind() == reflect.String:
		if v.Type() == numberType && !isNumber(text) {
			return errors.New("json: invalid number literal, trying to unmarshal " + strconv.Quote(l.source) + " into Number")
		}
		v.SetString(text)
	case isEmptyInterface(v):
		v.Set(reflect.ValueOf(text))
	case v.Kind() == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8:
		if data, err := base64.StdEncoding.DecodeString(text); err != nil {
			r.misfit(err)
		} else {
			v.SetBytes(data)
		}
	default:
		r.wrongType("string", v.Type(), l.end)
	}
	return nil
}

func (r *reader) numberLiteral(l literal, v reflect.Value) error {
	switch {
	case l.source[0] != '-' && !isDigit(l.source[0]):
		return l.misuse(v)
	case v.CanInt() || v.CanUint() || v.CanFloat():
		if !storeNumber(l.source, v) {
			r.wrongType("number "+l.source, v.Type(), l.end)
		}
	case isEmptyInterface(v):
		if number := r.dynamicNumber(l.source, l.end); number != nil {
			v.Set(reflect.ValueOf(number))
		}
	case v.Kind() == reflect.Interface:
		r.float(l.source, l.end)
		r.reject(l, v)
	case v.Type() == numberType:
		v.SetString(l.source)
	case l.inString:
		return l.misuse(v)
	default:
		r.reject(l, v)
	}
	return nil
}

// storeNumber sets the numeric variable v, and reports whether the text fits its type.
func storeNumber(text string, v reflect.Value) bool {
	bits := v.Type().Bits()
	if v.CanInt() {
		n, err := strconv.ParseInt(text, 10, bits)
		if err == nil {
			v.SetInt(n)
		}
		return err == nil
	}
	if v.CanUint() {
		n, err := strconv.ParseUint(text, 10, bits)
		if err == nil {
			v.SetUint(n)
		}
		return err == nil
	}
	f, err := strconv.ParseFloat(text, bits)
	if err == nil {
		v.SetFloat(f)
	}
	return err == nil
}
