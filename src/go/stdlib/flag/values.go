package flag

import (
	"encoding"
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"time"
)

// Value is what a flag holds. Set is called each time that the flag is given.
// If it also has an IsBoolFlag method that returns true, the flag needs no value.
type Value interface {
	String() string
	Set(string) error
}

// Getter is a Value that can return what it holds.
type Getter interface {
	Value
	Get() any
}

func isSwitch(v Value) bool {
	asked, ok := v.(interface{ IsBoolFlag() bool })
	return ok && asked.IsBoolFlag()
}

// basicValue holds a pointer to one of the types that this package knows.
type basicValue struct {
	target any
	get    func() any
	zero   any
}

func define[T any](f *FlagSet, p *T, name string, value T, usage string) *T {
	var zero T
	*p = value
	f.Var(&basicValue{p, func() any { return *p }, zero}, name, usage)
	return p
}

func (v *basicValue) Get() any         { return v.get() }
func (v *basicValue) String() string   { return fmt.Sprint(v.get()) }
func (v *basicValue) IsBoolFlag() bool { return v.zero == false }

func (v *basicValue) Set(text string) (err error) {
	switch p := v.target.(type) {
	case *string:
		*p = text
	case *bool:
		*p, err = strconv.ParseBool(text)
	case *int64:
		*p, err = strconv.ParseInt(text, 0, 64)
	case *uint64:
		*p, err = strconv.ParseUint(text, 0, 64)
	case *int:
		n, failure := strconv.ParseInt(text, 0, 64)
		*p, err = int(n), failure
	case *uint:
		n, failure := strconv.ParseUint(text, 0, 64)
		*p, err = uint(n), failure
	case *float64:
		*p, err = strconv.ParseFloat(text, 64)
	case *time.Duration:
		*p, err = time.ParseDuration(text)
	}
	switch {
	case err == nil:
		return nil
	case errors.Is(err, strconv.ErrRange):
		return errors.New("value out of range")
	}
	return errors.New("parse error")
}

type funcValue struct {
	set     func(string) error
	noValue bool
}

func (v funcValue) Set(text string) error { return v.set(text) }
func (v funcValue) String() string        { return "" }
func (v funcValue) IsBoolFlag() bool      { return v.noValue }

// Func defines a flag that calls fn with its value each time that it is given.
func (f *FlagSet) Func(name, usage string, fn func(string) error) {
	f.Var(funcValue{fn, false}, name, usage)
}

// BoolFunc is like Func, for a flag that needs no value.
func (f *FlagSet) BoolFunc(name, usage string, fn func(string) error) {
	f.Var(funcValue{fn, true}, name, usage)
}

type textValue struct{ target encoding.TextUnmarshaler }

func (v textValue) Set(text string) error { return v.target.UnmarshalText([]byte(text)) }
func (v textValue) Get() any              { return v.target }

func (v textValue) String() string {
	writer, ok := v.target.(encoding.TextMarshaler)
	if !ok {
		return ""
	}
	text, err := writer.MarshalText()
	if err != nil {
		return ""
	}
	return string(text)
}

// TextVar defines a flag that p's UnmarshalText reads, with value as its default.
func (f *FlagSet) TextVar(p encoding.TextUnmarshaler, name string, value encoding.TextMarshaler, usage string) {
	pointer, initial := reflect.ValueOf(p), reflect.Indirect(reflect.ValueOf(value))
	if pointer.Kind() != reflect.Pointer {
		panic("variable value type must be a pointer")
	}
	if want := pointer.Type().Elem(); initial.Type() != want {
		panic(fmt.Sprintf("default type does not match variable type: %v != %v", initial.Type(), want))
	}
	pointer.Elem().Set(initial)
	f.Var(textValue{p}, name, usage)
}
