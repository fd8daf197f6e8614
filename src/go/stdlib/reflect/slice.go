package reflect

import (
	"internal/mirror"
	"unsafe"
)

func makeSlice(elem *mirror.Type, length, capacity int) mirror.Datum
func capacityOf(t *mirror.Type, d mirror.Datum) int

// The next three take a slice or an array.
func elementPointer(t *mirror.Type, d mirror.Datum, i int) mirror.Datum
func subslice(t *mirror.Type, d mirror.Datum, low, high, limit int) mirror.Datum
func copyElements(toType *mirror.Type, to mirror.Datum, fromType *mirror.Type, from mirror.Datum) int

// extended returns a slice with count more elements, in a new array if they do not fit.
func extended(t *mirror.Type, d mirror.Datum, count int) mirror.Datum
func clearSlice(t *mirror.Type, d mirror.Datum)

// MakeSlice returns a new slice of the slice type typ, as make does.
func MakeSlice(typ Type, len, cap int) Value {
	switch {
	case typ.Kind() != Slice:
		panic("reflect.MakeSlice of non-slice type")
	case len < 0:
		panic("reflect.MakeSlice: negative len")
	case cap < 0:
		panic("reflect.MakeSlice: negative cap")
	case len > cap:
		panic("reflect.MakeSlice: len > cap")
	}
	return Value{typ: typ.descriptor(), data: makeSlice(mirror.Elem(typ.descriptor()), len, cap)}
}

// SliceAt returns the slice of n elements of typ that starts at p.
func SliceAt(typ Type, p unsafe.Pointer, n int) Value {
	return Value{typ: SliceOf(typ).descriptor(), data: unsafeSlice(typ.descriptor(), NewAt(typ, p).data, n)}
}

func (v Value) pointsToArray(method string) bool {
	if v.Kind() == Pointer && kindOf(mirror.Elem(v.typ)) != Array {
		panic("reflect: call of reflect.Value." + method + " on ptr to non-array Value")
	}
	return v.Kind() == Pointer
}

// Len returns the length of an array, slice, string, map, channel or pointer to an array.
func (v Value) Len() int {
	switch v.Kind() {
	case Slice, Array, String, Map, Chan:
		return mirror.Len(v.typ, v.load())
	}
	v.require(v.pointsToArray("Len"), "Len")
	return arrayLength(mirror.Elem(v.typ))
}

// Cap returns the capacity of an array, slice, channel or pointer to an array.
func (v Value) Cap() int {
	if v.Kind() == Slice || v.Kind() == Chan {
		return capacityOf(v.typ, v.load())
	}
	v.require(v.Kind() == Array || v.pointsToArray("Cap"), "Cap")
	return v.Len()
}

// Index returns element i of an array, slice or string.
func (v Value) Index(i int) Value {
	kind := v.Kind()
	v.require(kind == Slice || kind == Array || kind == String, "Index")
	d := v.load()
	if i < 0 || i >= mirror.Len(v.typ, d) {
		panic("reflect: " + kind.String() + " index out of range")
	}
	switch {
	case kind == String:
		b := mirror.AsString(d)[i]
		return v.derived(mirror.TypeOf(b), mirror.DatumOf(b))
	case kind == Slice || v.addressable:
		return Value{mirror.Elem(v.typ), elementPointer(v.typ, d, i), true, v.access.Inner()}
	}
	return v.derived(mirror.Elem(v.typ), mirror.Index(v.typ, d, i))
}

// Slice returns v[i:j] of a slice, string or addressable array.
func (v Value) Slice(i, j int) Value {
	if v.Kind() != String {
		v.require(v.Kind() == Slice || v.Kind() == Array, "Slice")
		return v.cut(i, j, v.Cap(), "Slice")
	}
	if i < 0 || j < i || j > v.Len() {
		panic("reflect.Value.Slice: string slice index out of bounds")
	}
	return v.derived(v.typ, mirror.DatumOf(v.String()[i:j]))
}

// Slice3 returns v[i:j:k] of a slice or addressable array.
func (v Value) Slice3(i, j, k int) Value {
	v.require(v.Kind() == Slice || v.Kind() == Array, "Slice3")
	return v.cut(i, j, k, "Slice3")
}

func (v Value) cut(low, high, limit int, method string) Value {
	t := v.typ
	if v.Kind() == Array {
		if !v.addressable {
			panic("reflect.Value." + method + ": slice of unaddressable array")
		}
		t = sliceOf(mirror.Elem(t))
	}
	if low < 0 || high < low || limit < high || limit > v.Cap() {
		panic("reflect.Value." + method + ": slice index out of bounds")
	}
	return v.derived(t, subslice(v.typ, v.load(), low, high, limit))
}

// Bytes returns a slice of bytes, or an addressable array of them, as a []byte.
func (v Value) Bytes() []byte {
	v.require(v.Kind() == Slice || v.Kind() == Array, "Bytes")
	if kindOf(mirror.Elem(v.typ)) != Uint8 {
		panic("reflect.Value.Bytes of non-byte " + v.Kind().String())
	}
	if v.Kind() == Array && !v.addressable {
		panic("reflect.Value.Bytes of unaddressable byte array")
	}
	return mirror.Bytes(v.typ, v.load())
}

func (v Value) requireSliceVariable(method string) {
	v.requireSettable(method)
	v.require(v.Kind() == Slice, method)
}

// SetLen changes the length of the slice v within its capacity.
func (v Value) SetLen(n int) {
	v.requireSliceVariable("SetLen")
	if n < 0 || n > v.Cap() {
		panic("reflect: slice length out of range in SetLen")
	}
	mirror.Store(v.typ, v.data, subslice(v.typ, v.load(), 0, n, v.Cap()))
}

// SetCap lowers the capacity of the slice v, but not below its length.
func (v Value) SetCap(n int) {
	v.requireSliceVariable("SetCap")
	if n < v.Len() || n > v.Cap() {
		panic("reflect: slice capacity out of range in SetCap")
	}
	mirror.Store(v.typ, v.data, subslice(v.typ, v.load(), 0, v.Len(), n))
}

// Grow makes room in the slice v for n more elements.
func (v Value) Grow(n int) {
	v.requireSliceVariable("Grow")
	length := v.Len()
	switch {
	case n < 0:
		panic("reflect.Value.Grow: negative len")
	case length+n < 0:
		panic("reflect.Value.Grow: slice overflow")
	}
	grown := extended(v.typ, v.load(), n)
	mirror.Store(v.typ, v.data, subslice(v.typ, grown, 0, length, capacityOf(v.typ, grown)))
}

// Append returns the slice s with the values x added, as append does.
func Append(s Value, x ...Value) Value {
	requireKind(s, s.Kind() == Slice, "Append")
	s.requireExported("Set")
	length := s.Len()
	longer := Value{typ: s.typ, data: extended(s.typ, s.load(), len(x))}
	for i, element := range x {
		longer.Index(length + i).Set(element)
	}
	return longer
}

// AppendSlice returns the slice s with the elements of the slice t added.
func AppendSlice(s, t Value) Value {
	requireKind(s, s.Kind() == Slice, "AppendSlice")
	requireKind(t, t.Kind() == Slice, "AppendSlice")
	requireSameElements(s, t, "AppendSlice")
	longer := s.derived(s.typ, extended(s.typ, s.load(), t.Len()))
	Copy(longer.Slice(s.Len(), longer.Len()), t)
	return longer
}

// Copy copies elements from src to dst, as copy does, and returns how many.
func Copy(dst, src Value) int {
	requireKind(dst, dst.Kind() == Slice || dst.Kind() == Array, "Copy")
	if src.Kind() == String && kindOf(mirror.Elem(dst.typ)) == Uint8 {
		src = src.derived(sliceOf(mirror.Elem(dst.typ)), mirror.DatumOf([]byte(src.String())))
	}
	requireKind(src, src.Kind() == Slice || src.Kind() == Array, "Copy")
	if dst.access != mirror.Open || src.access != mirror.Open {
		panic("reflect: unknown method using value obtained using unexported field")
	}
	if dst.Kind() == Array && !dst.addressable {
		panic("reflect: unknown method using unaddressable value")
	}
	requireSameElements(dst, src, "Copy")
	return copyElements(dst.typ, dst.load(), src.typ, src.load())
}

// requireKind is Value.require for a function. Go's messages name only some of them.
func requireKind(v Value, suitable bool, function string) {
	switch {
	case suitable:
	case function == "Copy" || function == "Swapper":
		panic(&ValueError{"reflect." + function, v.Kind()})
	default:
		panic(&ValueError{"unknown method", v.Kind()})
	}
}

func requireSameElements(a, b Value, function string) {
	if first, second := mirror.Elem(a.typ), mirror.Elem(b.typ); first != second {
		panic("reflect." + function + ": " + mirror.TypeString(first) + " != " + mirror.TypeString(second))
	}
}

// Swapper returns a function that exchanges two elements of slice.
func Swapper(slice any) func(i, j int) {
	v := ValueOf(slice)
	if v.Kind() != Slice {
		panic(&ValueError{"Swapper", v.Kind()})
	}
	return func(i, j int) {
		first, second := v.Index(i), v.Index(j)
		held := first.snapshot()
		mirror.Store(first.typ, first.data, second.load())
		mirror.Store(second.typ, second.data, held)
	}
}

// Clear empties a map, or sets every element of a slice to zero.
func (v Value) Clear() {
	v.require(v.Kind() == Slice || v.Kind() == Map, "Clear")
	if v.Kind() == Slice {
		clearSlice(v.typ, v.load())
	} else {
		clearMap(v.load())
	}
}
