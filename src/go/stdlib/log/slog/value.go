package slog

import (
	"fmt"
	"reflect"
	"slices"
	"time"
)

// Kind tells which accessor suits a Value.
type Kind int

// The kinds. KindAny is whatever has no other.
const (
	KindAny Kind = iota
	KindBool
	KindDuration
	KindFloat64
	KindInt64
	KindString
	KindTime
	KindUint64
	KindGroup
	KindLogValuer
)

var kindNames = [...]string{"Any", "Bool", "Duration", "Float64", "Int64", "String", "Time", "Uint64", "Group", "LogValuer"}

// String returns the kind's name without "Kind".
func (k Kind) String() string {
	if k < KindAny || k > KindLogValuer {
		return "<unknown slog.Kind>"
	}
	return kindNames[k]
}

// LogValuer is a type that chooses what is logged in its place, to hide a secret for instance.
type LogValuer interface {
	LogValue() Value
}

// Value is any Go value as a handler receives it. The zero Value holds nil.
type Value struct {
	_    [0]func() // rules out ==
	held any
}

// AnyValue returns v as a Value. Go's predeclared numbers are widened to 64 bits.
func AnyValue(v any) Value {
	switch v := v.(type) {
	case Value:
		return v
	case int, int8, int16, int32:
		return Int64Value(reflect.ValueOf(v).Int())
	case uint, uint8, uint16, uint32, uintptr:
		return Uint64Value(reflect.ValueOf(v).Uint())
	case float32:
		return Float64Value(float64(v))
	case time.Time:
		return TimeValue(v)
	case []Attr:
		return GroupValue(v...)
	}
	return Value{held: v}
}

// BoolValue returns v as a Value.
func BoolValue(v bool) Value { return Value{held: v} }

// DurationValue returns v as a Value.
func DurationValue(v time.Duration) Value { return Value{held: v} }

// Float64Value returns v as a Value.
func Float64Value(v float64) Value { return Value{held: v} }

// IntValue returns v as a Value of KindInt64.
func IntValue(v int) Value { return Int64Value(int64(v)) }

// Int64Value returns v as a Value.
func Int64Value(v int64) Value { return Value{held: v} }

// Uint64Value returns v as a Value.
func Uint64Value(v uint64) Value { return Value{held: v} }

// StringValue returns value as a Value.
func StringValue(value string) Value { return Value{held: value} }

// TimeValue returns v as a Value, without its monotonic reading.
func TimeValue(v time.Time) Value { return Value{held: v.Round(0)} }

// GroupValue returns a list of attributes as one Value. Empty groups among them are dropped.
func GroupValue(as ...Attr) Value {
	if slices.ContainsFunc(as, Attr.isEmptyGroup) {
		as = slices.DeleteFunc(slices.Clone(as), Attr.isEmptyGroup)
	}
	return Value{held: as}
}

// Kind returns the kind of what v holds.
func (v Value) Kind() Kind {
	switch v.held.(type) {
	case string:
		return KindString
	case int64:
		return KindInt64
	case uint64:
		return KindUint64
	case float64:
		return KindFloat64
	case bool:
		return KindBool
	case time.Time:
		return KindTime
	case time.Duration:
		return KindDuration
	case []Attr:
		return KindGroup
	case LogValuer:
		return KindLogValuer
	}
	return KindAny
}

func (v Value) as(wanted Kind) any {
	if v.Kind() != wanted {
		panic(fmt.Sprintf("Value kind is %s, not %s", v.Kind(), wanted))
	}
	return v.held
}

// Any returns what v holds.
func (v Value) Any() any { return v.held }

// String returns v as fmt.Sprint would print it, whatever its kind.
func (v Value) String() string { return fmt.Sprint(v.held) }

// Bool returns the value of KindBool, and panics on another kind.
func (v Value) Bool() bool { return v.as(KindBool).(bool) }

// Duration returns the value of KindDuration, and panics on another kind.
func (v Value) Duration() time.Duration { return v.as(KindDuration).(time.Duration) }

// Float64 returns the value of KindFloat64, and panics on another kind.
func (v Value) Float64() float64 { return v.as(KindFloat64).(float64) }

// Int64 returns the value of KindInt64, and panics on another kind.
func (v Value) Int64() int64 { return v.as(KindInt64).(int64) }

// Uint64 returns the value of KindUint64, and panics on another kind.
func (v Value) Uint64() uint64 { return v.as(KindUint64).(uint64) }

// Time returns the value of KindTime, and panics on another kind.
func (v Value) Time() time.Time { return v.as(KindTime).(time.Time) }

// LogValuer returns the value of KindLogValuer, and panics on another kind.
func (v Value) LogValuer() LogValuer { return v.held.(LogValuer) }

// Group returns the attributes of KindGroup, and panics on another kind.
func (v Value) Group() []Attr {
	if v.Kind() != KindGroup {
		panic("Group: bad kind")
	}
	return v.held.([]Attr)
}

// Equal reports whether v and w hold the same value.
func (v Value) Equal(w Value) bool {
	switch kind := v.Kind(); {
	case kind != w.Kind():
		return false
	case kind == KindTime:
		return v.Time().Equal(w.Time())
	case kind == KindGroup:
		return slices.EqualFunc(v.Group(), w.Group(), Attr.Equal)
	}
	return v.held == w.held
}

// Resolve calls LogValue until the result is no LogValuer. A panic or an endless chain gives an error as the value.
func (v Value) Resolve() (rv Value) {
	const patience = 100
	if v.Kind() != KindLogValuer {
		return v
	}
	defer func() {
		if recover() != nil {
			rv = AnyValue(fmt.Errorf("LogValue panicked\n"))
		}
	}()
	rv = v
	for range patience {
		if rv.Kind() != KindLogValuer {
			return rv
		}
		rv = rv.LogValuer().LogValue()
	}
	return AnyValue(fmt.Errorf("LogValue called too many times on Value of type %T", v.held))
}
