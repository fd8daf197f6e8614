package reflect

import (
	"internal/mirror"
	"strconv"
	"unsafe"
)

// convert does the conversion to(d), which must be legal.
func convert(from, to *mirror.Type, d mirror.Datum) mirror.Datum

// CanSet reports whether v can be changed: it must be addressable, and not an unexported field.
func (v Value) CanSet() bool { return v.addressable && v.access == mirror.Open }

func (v Value) requireSettable(method string) {
	v.requireExported(method)
	if !v.addressable {
		panic("reflect: reflect.Value." + method + " using unaddressable value")
	}
}

// assignedAs returns a copy of v's value for a variable of type t.
func (v Value) assignedAs(t *mirror.Type, context string) mirror.Datum {
	switch {
	case v.typ == t:
		return v.snapshot()
	case !assignable(v.typ, t):
		panic(context + ": value of type " + mirror.TypeString(v.typ) + " is not assignable to type " + mirror.TypeString(t))
	}
	return convert(v.typ, t, v.snapshot())
}

// Set assigns x to v, which must be settable.
func (v Value) Set(x Value) {
	v.requireSettable("Set")
	x.requireExported("Set")
	mirror.Store(v.typ, v.data, x.assignedAs(v.typ, "reflect.Set"))
}

// SetZero sets v to the zero value of its type.
func (v Value) SetZero() {
	v.requireSettable("SetZero")
	mirror.Store(v.typ, v.data, zeroOf(v.typ))
}

// setBasic stores x, cut down to v's size.
func (v Value) setBasic(x any, suitable bool, method string) {
	v.requireSettable(method)
	v.require(suitable, method)
	mirror.Store(v.typ, v.data, convert(mirror.TypeOf(x), v.typ, mirror.DatumOf(x)))
}

// SetBool sets a boolean.
func (v Value) SetBool(x bool) { v.setBasic(x, v.Kind() == Bool, "SetBool") }

// SetInt sets a signed integer of any size.
func (v Value) SetInt(x int64) { v.setBasic(x, v.CanInt(), "SetInt") }

// SetUint sets an unsigned integer of any size.
func (v Value) SetUint(x uint64) { v.setBasic(x, v.CanUint(), "SetUint") }

// SetFloat sets a float32 or float64.
func (v Value) SetFloat(x float64) { v.setBasic(x, v.CanFloat(), "SetFloat") }

// SetComplex sets a complex64 or complex128.
func (v Value) SetComplex(x complex128) { v.setBasic(x, v.CanComplex(), "SetComplex") }

// SetString sets a string.
func (v Value) SetString(x string) { v.setBasic(x, v.Kind() == String, "SetString") }

// SetPointer sets an unsafe.Pointer.
func (v Value) SetPointer(x unsafe.Pointer) { v.setBasic(x, v.Kind() == UnsafePointer, "SetPointer") }

// SetBytes sets a slice of bytes.
func (v Value) SetBytes(x []byte) {
	if v.CanSet() && v.Kind() == Slice && kindOf(mirror.Elem(v.typ)) != Uint8 {
		panic("reflect.Value.SetBytes of non-byte slice")
	}
	v.setBasic(x, v.Kind() == Slice, "SetBytes")
}

// shortFor returns the length of the array that t is or points to, if v is a slice with fewer elements.
func (v Value) shortFor(t Type) (length int, short bool) {
	if t.Kind() == Pointer {
		t = t.Elem()
	}
	if v.Kind() != Slice || t.Kind() != Array {
		return 0, false
	}
	return t.Len(), v.Len() < t.Len()
}

// CanConvert reports whether Convert(t) would succeed.
func (v Value) CanConvert(t Type) bool {
	_, short := v.shortFor(t)
	return v.Type().ConvertibleTo(t) && !short
}

// Convert returns v converted to the type t, by Go's rules for conversions.
func (v Value) Convert(t Type) Value {
	if !convertible(v.typ, t.descriptor()) {
		panic("reflect.Value.Convert: value of type " + mirror.TypeString(v.typ) + " cannot be converted to type " + t.String())
	}
	if length, short := v.shortFor(t); short {
		target := "array"
		if t.Kind() == Pointer {
			target = "pointer to array"
		}
		panic("reflect: cannot convert slice with length " + strconv.Itoa(v.Len()) + " to " + target + " with length " + strconv.Itoa(length))
	}
	return v.derived(t.descriptor(), convert(v.typ, t.descriptor(), v.snapshot()))
}
