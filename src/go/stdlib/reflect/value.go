package reflect

import (
	"internal/mirror"
	"internal/sched"
	"unsafe"
)

// Value is a Go value of any type. The zero Value holds nothing, and most methods panic on it.
type Value struct {
	typ         *mirror.Type
	data        mirror.Datum // if addressable, a pointer to the value
	addressable bool
	access      mirror.Access
}

func init() {
	mirror.ReflectValue = mirror.TypeOf(Value{})
	mirror.Unwrap = func(value any) (*mirror.Type, mirror.Datum, mirror.Access) {
		v := value.(Value)
		if v.Kind() == Interface && !v.IsNil() && v.access == mirror.Open && mirror.HasMethods(v.Elem().typ) {
			v = v.Elem()
		}
		return v.typ, v.load(), v.access
	}
}

func zeroOf(t *mirror.Type) mirror.Datum
func clone(t *mirror.Type, d mirror.Datum) mirror.Datum
func newVariable(t *mirror.Type) mirror.Datum
func isZero(t *mirror.Type, d mirror.Datum) bool
func toUnsafe(t *mirror.Type, d mirror.Datum) unsafe.Pointer
func unsafeSlice(elem *mirror.Type, first mirror.Datum, n int) mirror.Datum
func fromUnsafe(t *mirror.Type, p unsafe.Pointer) mirror.Datum

// ValueOf returns a Value that holds a copy of what is in i. To change the original, pass a pointer and call Elem.
func ValueOf(i any) Value {
	if i == nil {
		return Value{}
	}
	return Value{typ: mirror.TypeOf(i), data: mirror.DatumOf(i)}
}

// Zero returns the zero value of typ. It cannot be set.
func Zero(typ Type) Value {
	if typ == nil {
		panic("reflect: Zero(nil)")
	}
	return Value{typ: typ.descriptor(), data: zeroOf(typ.descriptor())}
}

// New returns a pointer to a new zero value of typ, as the built-in new does.
func New(typ Type) Value {
	if typ == nil {
		panic("reflect: New(nil)")
	}
	return Value{typ: pointerTo(typ.descriptor()), data: newVariable(typ.descriptor())}
}

// NewAt returns p as a pointer to typ.
func NewAt(typ Type, p unsafe.Pointer) Value {
	t := pointerTo(typ.descriptor())
	return Value{typ: t, data: fromUnsafe(t, p)}
}

// Indirect returns what v points to, or v itself if it is not a pointer.
func Indirect(v Value) Value {
	if v.Kind() == Pointer {
		return v.Elem()
	}
	return v
}

func (v Value) load() mirror.Datum {
	if v.addressable {
		return mirror.Load(v.typ, v.data)
	}
	return v.data
}

// snapshot returns v's value such that later changes to either leave the other alone.
func (v Value) snapshot() mirror.Datum { return clone(v.typ, v.load()) }

// derived returns a value that was read out of v.
func (v Value) derived(t *mirror.Type, d mirror.Datum) Value {
	return Value{typ: t, data: d, access: v.access.Inner()}
}

func (v Value) require(suitable bool, method string) {
	if !suitable {
		panic(&ValueError{"reflect.Value." + method, v.Kind()})
	}
}

func (v Value) requireExported(method string) {
	v.require(v.typ != nil, method)
	if v.access != mirror.Open {
		panic("reflect: reflect.Value." + method + " using value obtained using unexported field")
	}
}

// IsValid reports whether v holds a value, that is, whether it is not the zero Value.
func (v Value) IsValid() bool { return v.typ != nil }

// Kind returns the kind of v's type, or Invalid for the zero Value.
func (v Value) Kind() Kind {
	if v.typ == nil {
		return Invalid
	}
	return kindOf(v.typ)
}

// Type returns v's type.
func (v Value) Type() Type {
	v.require(v.typ != nil, "Type")
	return wrap(v.typ)
}

// CanInterface reports whether Interface may be called. It may not on an unexported field.
func (v Value) CanInterface() bool {
	v.require(v.typ != nil, "CanInterface")
	return v.access == mirror.Open
}

// Interface returns v's value in an interface; it undoes ValueOf.
func (v Value) Interface() (i any) {
	v.require(v.typ != nil, "Interface")
	if v.access != mirror.Open {
		panic("reflect.Value.Interface: cannot return value obtained from unexported field or method")
	}
	return mirror.Box(v.typ, v.snapshot())
}

// TypeAssert does what v.Interface().(T) does in its two-result form.
func TypeAssert[T any](v Value) (T, bool) {
	if v.typ == nil {
		panic(&ValueError{"reflect.TypeAssert", Invalid})
	}
	if v.access != mirror.Open {
		panic("reflect.TypeAssert: cannot return value obtained from unexported field or method")
	}
	result, ok := v.Interface().(T)
	return result, ok
}

// InterfaceData returns two unspecified words of the interface v. It is deprecated.
func (v Value) InterfaceData() [2]uintptr {
	v.require(v.Kind() == Interface, "InterfaceData")
	sched.Unsupported("reflect.Value.InterfaceData")
	return [2]uintptr{}
}

// Elem returns what the pointer v points to, or what the interface v holds. For nil it returns the zero Value.
func (v Value) Elem() Value {
	v.require(v.Kind() == Pointer || v.Kind() == Interface, "Elem")
	d := v.load()
	switch {
	case d == nil:
		return Value{}
	case v.Kind() == Pointer:
		return Value{mirror.Elem(v.typ), d, true, v.access}
	}
	held := mirror.Box(v.typ, d)
	return v.derived(mirror.TypeOf(held), mirror.DatumOf(held))
}

// CanAddr reports whether v is a variable: something reached through a pointer or a slice.
func (v Value) CanAddr() bool { return v.addressable }

// Addr returns a pointer to v, which must be addressable.
func (v Value) Addr() Value {
	if !v.addressable {
		panic("reflect.Value.Addr of unaddressable value")
	}
	return Value{typ: pointerTo(v.typ), data: v.data, access: v.access}
}

// UnsafeAddr returns the address of v, which must be addressable.
func (v Value) UnsafeAddr() uintptr {
	v.require(v.typ != nil, "UnsafeAddr")
	if !v.addressable {
		panic("reflect.Value.UnsafeAddr of unaddressable value")
	}
	return v.Addr().Pointer()
}

func (v Value) requireAddress(method string) {
	if v.Kind() == String {
		sched.Unsupported("the address of a string's bytes")
	}
	v.require(mirror.HasAddress(mirror.Kind(v.Kind())), method)
}

// Pointer returns the address in a pointer, slice, map, channel or function, as %p shows it.
func (v Value) Pointer() uintptr {
	v.requireAddress("Pointer")
	return uintptr(toUnsafe(v.typ, v.load()))
}

// UnsafePointer is like Pointer, but returns an unsafe.Pointer.
func (v Value) UnsafePointer() unsafe.Pointer {
	v.requireAddress("UnsafePointer")
	return toUnsafe(v.typ, v.load())
}

// IsNil reports whether a pointer, slice, map, channel, function or interface is nil. It panics on other kinds.
func (v Value) IsNil() bool {
	v.require(v.Kind() == Interface || mirror.HasAddress(mirror.Kind(v.Kind())), "IsNil")
	return mirror.IsNil(v.typ, v.load())
}

// IsZero reports whether v is the zero value of its type.
func (v Value) IsZero() bool {
	v.require(v.typ != nil, "IsZero")
	return isZero(v.typ, v.load())
}

// CanInt reports whether v is a signed integer.
func (v Value) CanInt() bool { return v.Kind().isSigned() }

// CanUint reports whether v is an unsigned integer.
func (v Value) CanUint() bool { return v.Kind().isUnsigned() }

// CanFloat reports whether v is a floating-point number.
func (v Value) CanFloat() bool { return v.Kind().isFloat() }

// CanComplex reports whether v is a complex number.
func (v Value) CanComplex() bool { return v.Kind().isComplex() }

// Bool returns the value of a boolean.
func (v Value) Bool() bool {
	v.require(v.Kind() == Bool, "Bool")
	return mirror.AsBool(v.load())
}

// Int returns the value of a signed integer of any size.
func (v Value) Int() int64 {
	v.require(v.CanInt(), "Int")
	return mirror.AsInt(v.load())
}

// Uint returns the value of an unsigned integer of any size.
func (v Value) Uint() uint64 {
	v.require(v.CanUint(), "Uint")
	return mirror.AsUint(v.load())
}

// Float returns the value of a float32 or float64.
func (v Value) Float() float64 {
	v.require(v.CanFloat(), "Float")
	return mirror.AsFloat(v.load())
}

// Complex returns the value of a complex64 or complex128.
func (v Value) Complex() complex128 {
	v.require(v.CanComplex(), "Complex")
	return mirror.AsComplex(v.load())
}

// String returns the value of a string. For another kind it does not panic, but returns text such as "<int Value>".
func (v Value) String() string {
	switch v.Kind() {
	case String:
		return mirror.AsString(v.load())
	case Invalid:
		return "<invalid Value>"
	}
	return "<" + mirror.TypeString(v.typ) + " Value>"
}

// OverflowInt reports whether x is too large for v's signed integer type.
func (v Value) OverflowInt(x int64) bool {
	v.require(v.CanInt(), "OverflowInt")
	return wrap(v.typ).OverflowInt(x)
}

// OverflowUint reports whether x is too large for v's unsigned integer type.
func (v Value) OverflowUint(x uint64) bool {
	v.require(v.CanUint(), "OverflowUint")
	return wrap(v.typ).OverflowUint(x)
}

// OverflowFloat reports whether x is too large for v's floating-point type.
func (v Value) OverflowFloat(x float64) bool {
	v.require(v.CanFloat(), "OverflowFloat")
	return wrap(v.typ).OverflowFloat(x)
}

// OverflowComplex reports whether x is too large for v's complex type.
func (v Value) OverflowComplex(x complex128) bool {
	v.require(v.CanComplex(), "OverflowComplex")
	return wrap(v.typ).OverflowComplex(x)
}
