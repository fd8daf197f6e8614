package template

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
)

var errUnordered = errors.New("invalid type for comparison")

// comparison returns the predefined comparison of that name, or nil.
func comparison(name string) any {
	switch name {
	case "eq":
		return equalsAny
	case "ne":
		return negated(equal)
	case "lt":
		return less
	case "le":
		return atMost
	case "gt":
		return negated(atMost)
	case "ge":
		return negated(less)
	}
	return nil
}

type relation = func(a, b reflect.Value) (bool, error)

func negated(test relation) relation {
	return func(a, b reflect.Value) (bool, error) {
		result, err := test(a, b)
		return !result, err
	}
}

// family returns one kind for all that may be compared with v whatever their size, and Invalid if v is not basic.
func family(v reflect.Value) reflect.Kind {
	switch {
	case isInteger(v):
		return reflect.Int
	case v.CanFloat():
		return reflect.Float64
	case v.CanComplex():
		return reflect.Complex128
	case v.Kind() == reflect.Bool || v.Kind() == reflect.String:
		return v.Kind()
	}
	return reflect.Invalid
}

func incompatible(a, b reflect.Value) error {
	return fmt.Errorf("incompatible types for comparison: %v and %v", a.Type(), b.Type())
}

func compareIntegers(a, b reflect.Value) int {
	split := func(v reflect.Value) (sign int, bits uint64) {
		if v.CanUint() {
			return 0, v.Uint()
		}
		return min(cmp.Compare(v.Int(), 0), 0), uint64(v.Int())
	}
	signOfA, bitsOfA := split(a)
	signOfB, bitsOfB := split(b)
	return cmp.Or(cmp.Compare(signOfA, signOfB), cmp.Compare(bitsOfA, bitsOfB))
}

func equalsAny(a reflect.Value, others ...reflect.Value) (bool, error) {
	if len(others) == 0 {
		return false, errors.New("missing argument for comparison")
	}
	for _, b := range others {
		if same, err := equal(a, b); same || err != nil {
			return same, err
		}
	}
	return false, nil
}

func isNil(v reflect.Value) bool {
	return !v.IsValid() || v.Type() != valueType && canBeNil(v.Type()) && v.IsNil()
}

func equal(a, b reflect.Value) (bool, error) {
	a, b = concrete(a), concrete(b)
	switch kind := family(a); {
	case !a.IsValid() || !b.IsValid():
		return isNil(a) && isNil(b), nil
	case kind != family(b):
		return false, incompatible(a, b)
	case kind == reflect.Int:
		return compareIntegers(a, b) == 0, nil
	case kind == reflect.Float64:
		return a.Float() == b.Float(), nil
	case kind == reflect.Complex128:
		return a.Complex() == b.Complex(), nil
	case kind == reflect.String:
		return a.String() == b.String(), nil
	case kind == reflect.Bool:
		return a.Bool() == b.Bool(), nil
	case a.Kind() != b.Kind():
		return false, fmt.Errorf("non-comparable types %s: %v, %s: %v", a, a.Type(), b.Type(), b)
	case isNil(a) || isNil(b):
		return isNil(a) && isNil(b), nil
	case !b.Type().Comparable():
		return false, fmt.Errorf("non-comparable type %s: %v", b, b.Type())
	}
	return a.Interface() == b.Interface(), nil
}

func less(a, b reflect.Value) (bool, error) {
	a, b = concrete(a), concrete(b)
	switch kind := family(a); {
	case kind == reflect.Invalid || family(b) == reflect.Invalid:
	case kind != family(b):
		return false, incompatible(a, b)
	case kind == reflect.Int:
		return compareIntegers(a, b) < 0, nil
	case kind == reflect.Float64:
		return a.Float() < b.Float(), nil
	case kind == reflect.String:
		return a.String() < b.String(), nil
	}
	return false, errUnordered
}

func atMost(a, b reflect.Value) (bool, error) {
	if below, err := less(a, b); below || err != nil {
		return below, err
	}
	return equal(a, b)
}
