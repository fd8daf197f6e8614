// Package json converts between Go values and JSON text. It sees only the
// exported fields of a struct, and `json:"name,option"` tags say how to name them.
package json

import (
	"errors"
	"reflect"
	"strconv"
)

// Marshaler is a type that writes its own JSON.
type Marshaler interface {
	MarshalJSON() ([]byte, error)
}

// Unmarshaler is a type that reads its own JSON, which has already been checked for syntax.
type Unmarshaler interface {
	UnmarshalJSON([]byte) error
}

// RawMessage is JSON that is kept as text, to be decoded later or written as it is.
type RawMessage []byte

// MarshalJSON returns m, or null if m is nil.
func (m RawMessage) MarshalJSON() ([]byte, error) {
	if m == nil {
		return []byte("null"), nil
	}
	return m, nil
}

// UnmarshalJSON stores a copy of data in m.
func (m *RawMessage) UnmarshalJSON(data []byte) error {
	if m == nil {
		return errors.New("json.RawMessage: UnmarshalJSON on nil pointer")
	}
	*m = append((*m)[:0], data...)
	return nil
}

// Number is a JSON number kept as text, so that no digit is lost.
type Number string

// String returns the number as it was written.
func (n Number) String() string { return string(n) }

// Float64 parses the number as a float64.
func (n Number) Float64() (float64, error) { return strconv.ParseFloat(string(n), 64) }

// Int64 parses the number as an int64.
func (n Number) Int64() (int64, error) { return strconv.ParseInt(string(n), 10, 64) }

// SyntaxError means that the input is not JSON. Offset is how many bytes had been read.
type SyntaxError struct {
	msg    string
	Offset int64
}

// Error says what was found and where in the grammar.
func (e *SyntaxError) Error() string { return e.msg }

// UnmarshalTypeError means that a JSON value does not fit the Go type that was to receive it.
type UnmarshalTypeError struct {
	Value  string
	Type   reflect.Type
	Offset int64
	Struct string
	Field  string
}

// Error names the JSON value, the field if there is one, and the Go type.
func (e *UnmarshalTypeError) Error() string {
	target := "value"
	if e.Struct+e.Field != "" {
		target = "struct field " + e.Struct + "." + e.Field
	}
	return "json: cannot unmarshal " + e.Value + " into Go " + target + " of type " + e.Type.String()
}

// InvalidUnmarshalError means that Unmarshal was not given a non-nil pointer.
type InvalidUnmarshalError struct {
	Type reflect.Type
}

// Error says what was given instead.
func (e *InvalidUnmarshalError) Error() string {
	switch {
	case e.Type == nil:
		return "json: Unmarshal(nil)"
	case e.Type.Kind() == reflect.Pointer:
		return "json: Unmarshal(nil " + e.Type.String() + ")"
	}
	return "json: Unmarshal(non-pointer " + e.Type.String() + ")"
}

// UnsupportedTypeError means that Marshal met a type that JSON cannot express, such as a channel or function.
type UnsupportedTypeError struct {
	Type reflect.Type
}

// Error names the type.
func (e *UnsupportedTypeError) Error() string { return "json: unsupported type: " + e.Type.String() }

// UnsupportedValueError means that Marshal met NaN, an infinity or a cycle.
type UnsupportedValueError struct {
	Value reflect.Value
	Str   string
}

// Error describes the value.
func (e *UnsupportedValueError) Error() string { return "json: unsupported value: " + e.Str }

// MarshalerError wraps the failure of a MarshalJSON or MarshalText method.
type MarshalerError struct {
	Type       reflect.Type
	Err        error
	sourceFunc string
}

// Error names the method, the type and the cause.
func (e *MarshalerError) Error() string {
	method := e.sourceFunc
	if method == "" {
		method = "MarshalJSON"
	}
	return "json: error calling " + method + " for type " + e.Type.String() + ": " + e.Err.Error()
}

// Unwrap returns the method's error.
func (e *MarshalerError) Unwrap() error { return e.Err }

// InvalidUTF8Error is deprecated; nothing returns it.
type InvalidUTF8Error struct {
	S string
}

// Error quotes the string.
func (e *InvalidUTF8Error) Error() string {
	return "json: invalid UTF-8 in string: " + strconv.Quote(e.S)
}

// UnmarshalFieldError is deprecated; nothing returns it.
type UnmarshalFieldError struct {
	Key   string
	Type  reflect.Type
	Field reflect.StructField
}

// Error names the key and the field.
func (e *UnmarshalFieldError) Error() string {
	return "json: cannot unmarshal object key " + strconv.Quote(e.Key) + " into unexported field " + e.Field.Name + " of type " + e.Type.String()
}
