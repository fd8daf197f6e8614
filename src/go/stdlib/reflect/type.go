package reflect

import (
	"internal/mirror"
	"iter"
)

// Type describes a Go type. Two Types are == exactly when the types are identical.
// A method that does not suit the type's Kind panics.
type Type interface {
	Align() int
	AssignableTo(u Type) bool
	Bits() int
	CanSeq() bool
	CanSeq2() bool
	ChanDir() ChanDir
	Comparable() bool
	ConvertibleTo(u Type) bool
	Elem() Type
	Field(i int) StructField
	FieldAlign() int
	FieldByIndex(index []int) StructField
	FieldByName(name string) (StructField, bool)
	FieldByNameFunc(match func(string) bool) (StructField, bool)
	Fields() iter.Seq[StructField]
	Implements(u Type) bool
	In(i int) Type
	Ins() iter.Seq[Type]
	IsVariadic() bool
	Key() Type
	Kind() Kind
	Len() int
	Method(int) Method
	MethodByName(string) (Method, bool)
	Methods() iter.Seq[Method]
	Name() string
	NumField() int
	NumIn() int
	NumMethod() int
	NumOut() int
	Out(i int) Type
	Outs() iter.Seq[Type]
	OverflowComplex(x complex128) bool
	OverflowFloat(x float64) bool
	OverflowInt(x int64) bool
	OverflowUint(x uint64) bool
	PkgPath() string
	Size() uintptr
	String() string
	descriptor() *mirror.Type
}

type rtype struct{ t *mirror.Type }

var wrappers = map[*mirror.Type]*rtype{}

func wrap(t *mirror.Type) *rtype {
	wrapper := wrappers[t]
	if wrapper == nil {
		wrapper = &rtype{t}
		wrappers[t] = wrapper
	}
	return wrapper
}

// TypeOf returns the dynamic type of i, or nil if i is nil.
func TypeOf(i any) Type {
	if i == nil {
		return nil
	}
	return wrap(mirror.TypeOf(i))
}

// TypeFor returns the Type of T. Unlike TypeOf, it can give an interface type.
func TypeFor[T any]() Type { return TypeOf((*T)(nil)).Elem() }

func typeName(t *mirror.Type) string
func sizeOf(t *mirror.Type) uintptr
func alignOf(t *mirror.Type) int
func arrayLength(t *mirror.Type) int
func chanDir(t *mirror.Type) ChanDir
func paramsOf(t *mirror.Type) []*mirror.Type
func resultsOf(t *mirror.Type) []*mirror.Type
func isVariadic(t *mirror.Type) bool
func assignable(from, to *mirror.Type) bool
func convertible(from, to *mirror.Type) bool

func kindOf(t *mirror.Type) Kind { return Kind(mirror.KindOf(t)) }

func (t *rtype) descriptor() *mirror.Type { return t.t }
func (t *rtype) Kind() Kind               { return kindOf(t.t) }
func (t *rtype) String() string           { return mirror.TypeString(t.t) }
func (t *rtype) Name() string             { return typeName(t.t) }
func (t *rtype) PkgPath() string          { return mirror.PkgPath(t.t) }
func (t *rtype) Size() uintptr            { return sizeOf(t.t) }
func (t *rtype) Align() int               { return alignOf(t.t) }
func (t *rtype) FieldAlign() int          { return alignOf(t.t) }
func (t *rtype) Comparable() bool         { return mirror.Comparable(t.t) }

// as returns the descriptor, provided that the type has the kind which the method needs.
func (t *rtype) as(kind Kind, method string) *mirror.Type {
	if t.Kind() != kind {
		panic("reflect: " + method + " of non-" + kind.String() + " type " + t.String())
	}
	return t.t
}

func (t *rtype) ChanDir() ChanDir { return chanDir(t.as(Chan, "ChanDir")) }
func (t *rtype) Key() Type        { return wrap(mirror.Key(t.as(Map, "Key"))) }
func (t *rtype) Len() int         { return arrayLength(t.as(Array, "Len")) }
func (t *rtype) IsVariadic() bool { return isVariadic(t.as(Func, "IsVariadic")) }
func (t *rtype) NumIn() int       { return len(paramsOf(t.as(Func, "NumIn"))) }
func (t *rtype) NumOut() int      { return len(resultsOf(t.as(Func, "NumOut"))) }
func (t *rtype) In(i int) Type    { return wrap(paramsOf(t.as(Func, "In"))[i]) }
func (t *rtype) Out(i int) Type   { return wrap(resultsOf(t.as(Func, "Out"))[i]) }

func (t *rtype) Ins() iter.Seq[Type]  { return sequence(len(paramsOf(t.as(Func, "Ins"))), t.In) }
func (t *rtype) Outs() iter.Seq[Type] { return sequence(len(resultsOf(t.as(Func, "Outs"))), t.Out) }

func sequence[T any](count int, at func(int) T) iter.Seq[T] {
	return func(yield func(T) bool) {
		for i := 0; i < count && yield(at(i)); i++ {
		}
	}
}

func (t *rtype) Elem() Type {
	switch t.Kind() {
	case Array, Chan, Map, Pointer, Slice:
		return wrap(mirror.Elem(t.t))
	}
	panic("reflect: Elem of invalid type " + t.String())
}

func (t *rtype) Bits() int {
	if kind := t.Kind(); kind < Int || kind > Complex128 {
		panic("reflect: Bits of non-arithmetic Type " + t.String())
	}
	return int(t.Size()) * 8
}

func operand(u Type, method string) *mirror.Type {
	if u == nil {
		panic("reflect: nil type passed to Type." + method)
	}
	return u.descriptor()
}

func (t *rtype) AssignableTo(u Type) bool  { return assignable(t.t, operand(u, "AssignableTo")) }
func (t *rtype) ConvertibleTo(u Type) bool { return convertible(t.t, operand(u, "ConvertibleTo")) }

func (t *rtype) Implements(u Type) bool {
	if kindOf(operand(u, "Implements")) != Interface {
		panic("reflect: non-interface type passed to Type.Implements")
	}
	return mirror.Implements(t.t, u.descriptor())
}

func (t *rtype) OverflowInt(x int64) bool {
	if !t.Kind().isSigned() {
		panic("reflect: OverflowInt of non-int type " + t.String())
	}
	bits := t.Bits()
	return bits < 64 && (x < -1<<(bits-1) || x >= 1<<(bits-1))
}

func (t *rtype) OverflowUint(x uint64) bool {
	if !t.Kind().isUnsigned() {
		panic("reflect: OverflowUint of non-uint type " + t.String())
	}
	return t.Bits() < 64 && x >= 1<<t.Bits()
}

func (t *rtype) OverflowFloat(x float64) bool {
	if !t.Kind().isFloat() {
		panic("reflect: OverflowFloat of non-float type " + t.String())
	}
	return t.Kind() == Float32 && exceedsFloat32(x)
}

func (t *rtype) OverflowComplex(x complex128) bool {
	if !t.Kind().isComplex() {
		panic("reflect: OverflowComplex of non-complex type " + t.String())
	}
	return t.Kind() == Complex64 && (exceedsFloat32(real(x)) || exceedsFloat32(imag(x)))
}

// exceedsFloat32 is false for an infinity, which a float32 can hold.
func exceedsFloat32(x float64) bool {
	const largest32, largest64 = 0x1.fffffep127, 0x1.fffffffffffffp1023
	size := max(x, -x)
	return largest32 < size && size <= largest64
}
