package template

import (
	"errors"
	"fmt"
	"reflect"
)

// builtin returns the predefined function of that name, or nil.
func builtin(name string) any {
	switch name {
	case "and", "or", "call":
		// The evaluator carries these out itself, and needs only their signature from here.
		return caller(name)
	case "not":
		return func(v reflect.Value) bool { return !holds(v) }
	case "len":
		return length
	case "index":
		return index
	case "slice":
		return slice
	case "print":
		return fmt.Sprint
	case "printf":
		return fmt.Sprintf
	case "println":
		return fmt.Sprintln
	case "html":
		return HTMLEscaper
	case "js":
		return JSEscaper
	case "urlquery":
		return URLQueryEscaper
	}
	return comparison(name)
}

func length(item reflect.Value) (int, error) {
	switch item = indirect(item); item.Kind() {
	case reflect.Pointer, reflect.Interface:
		return 0, errors.New("len of nil pointer")
	case reflect.String, reflect.Slice, reflect.Array, reflect.Map, reflect.Chan:
		return item.Len(), nil
	}
	return 0, fmt.Errorf("len of type %s", item.Type())
}

func isInteger(v reflect.Value) bool { return v.CanInt() || v.CanUint() }

func position(v reflect.Value, limit int) (int, error) {
	if !v.IsValid() {
		return 0, errors.New("cannot index slice/array with nil")
	}
	if !isInteger(v) {
		return 0, fmt.Errorf("cannot index slice/array with type %s", v.Type())
	}
	i := int(v.Convert(reflect.TypeOf(limit)).Int())
	if i < 0 || i > limit {
		return 0, fmt.Errorf("index out of range: %d", i)
	}
	return i, nil
}

// coerce fits a map key or an argument of call to the type t. Any integer will do for another.
func coerce(v reflect.Value, t reflect.Type) (reflect.Value, error) {
	switch v = concrete(v); {
	case !v.IsValid() && canBeNil(t):
		return reflect.Zero(t), nil
	case !v.IsValid():
		return v, fmt.Errorf("value is nil; should be of type %s", t)
	case v.Type().AssignableTo(t):
		return v, nil
	case isInteger(v) && isInteger(reflect.Zero(t)):
		return v.Convert(t), nil
	}
	return v, fmt.Errorf("value has type %s; should be %s", v.Type(), t)
}

func index(item reflect.Value, keys ...reflect.Value) (reflect.Value, error) {
	if item = concrete(item); !item.IsValid() {
		return item, errors.New("index of untyped nil")
	}
	for _, key := range keys {
		switch item = indirect(item); item.Kind() {
		case reflect.Pointer, reflect.Interface:
			return item, errors.New("index of nil pointer")
		case reflect.String, reflect.Slice, reflect.Array:
			i, err := position(concrete(key), item.Len())
			if err != nil {
				return item, err
			}
			item = item.Index(i)
		case reflect.Map:
			key, err := coerce(key, item.Type().Key())
			if err != nil {
				return item, err
			}
			elem := item.Type().Elem()
			if item = item.MapIndex(key); !item.IsValid() {
				item = reflect.Zero(elem)
			}
		default:
			return item, fmt.Errorf("can't index item of type %s", item.Type())
		}
	}
	return item, nil
}

func slice(item reflect.Value, written ...reflect.Value) (reflect.Value, error) {
	if item = concrete(item); !item.IsValid() {
		return item, errors.New("slice of untyped nil")
	}
	var limit int
	switch item = indirect(item); {
	case isReference(item):
		return item, errors.New("slice of nil pointer")
	case len(written) > 3:
		return item, fmt.Errorf("too many slice indexes: %d", len(written))
	case item.Kind() == reflect.String && len(written) == 3:
		return item, errors.New("cannot 3-index slice a string")
	case item.Kind() == reflect.String:
		limit = item.Len()
	case item.Kind() == reflect.Slice || item.Kind() == reflect.Array:
		limit = item.Cap()
	default:
		return item, fmt.Errorf("can't slice item of type %s", item.Type())
	}
	bounds := []int{0, item.Len(), limit}
	for i, v := range written {
		var err error
		if bounds[i], err = position(v, limit); err != nil {
			return item, err
		}
	}
	for i := range 2 {
		if bounds[i] > bounds[i+1] {
			return item, fmt.Errorf("invalid slice index: %d > %d", bounds[i], bounds[i+1])
		}
	}
	if len(written) == 3 {
		return item.Slice3(bounds[0], bounds[1], bounds[2]), nil
	}
	return item.Slice(bounds[0], bounds[1]), nil
}

// caller returns the function "call", which names its first argument so in errors.
func caller(name string) any {
	return func(function reflect.Value, args ...reflect.Value) (reflect.Value, error) {
		if function = concrete(function); !function.IsValid() {
			return function, errors.New("call of nil")
		}
		t := function.Type()
		if t.Kind() != reflect.Func {
			return function, fmt.Errorf("non-function %s of type %s", name, t)
		}
		err := checkResults(name, t)
		switch {
		case err != nil:
			return function, err
		case t.IsVariadic() && len(args) < t.NumIn()-1:
			return function, fmt.Errorf("wrong number of args for %s: got %d want at least %d", name, len(args), t.NumIn()-1)
		case !t.IsVariadic() && len(args) != t.NumIn():
			return function, fmt.Errorf("wrong number of args for %s: got %d want %d", name, len(args), t.NumIn())
		}
		for i := range args {
			if args[i], err = coerce(args[i], parameter(t, i)); err != nil {
				return function, fmt.Errorf("arg %d: %w", i, err)
			}
		}
		return tryCall(function, args)
	}
}
