// Package mirror reads and writes values whose type is known only at run time.
// It checks nothing. Package reflect is built on it, and fmt and errors use it
// directly so that a small program need not load reflect.
package mirror

// Type is a type's descriptor. Only pointers to it exist, one for each type.
type Type struct{ _ int }

// Datum is a value of any type, without that type. A struct or array in it is not a copy.
type Datum = *datum

type datum struct{ _ int }

// Kind is numbered as reflect.Kind.
type Kind uint8

// The kinds.
const (
	Invalid Kind = iota
	Bool
	Int
	Int8
	Int16
	Int32
	Int64
	Uint
	Uint8
	Uint16
	Uint32
	Uint64
	Uintptr
	Float32
	Float64
	Complex64
	Complex128
	Array
	Chan
	Func
	Interface
	Map
	Pointer
	Slice
	String
	Struct
	UnsafePointer
)

// IsSigned reports whether k is a signed integer's.
func IsSigned(k Kind) bool { return Int <= k && k <= Int64 }

// IsUnsigned reports whether k is an unsigned integer's.
func IsUnsigned(k Kind) bool { return Uint <= k && k <= Uintptr }

// HasAddress reports whether values of kind k refer to something that %p can show.
func HasAddress(k Kind) bool { return Chan <= k && k <= Slice && k != Interface || k == UnsafePointer }

// Bits returns the size of a number of kind k.
func Bits(k Kind) int

// Access tells whether a value was reached through an unexported field.
type Access uint8

const (
	Open     Access = iota
	Embedded        // it is an unexported embedded field, whose exported fields are open again
	Hidden
)

// Field returns the access to field i of a struct of type t.
func (a Access) Field(t *Type, i int) Access {
	switch {
	case a == Hidden:
		return Hidden
	case FieldPkgPath(t, i) == "":
		return Open
	case FieldEmbedded(t, i):
		return Embedded
	}
	return Hidden
}

// Inner returns the access to an element, key or dynamic value.
func (a Access) Inner() Access {
	if a == Open {
		return Open
	}
	return Hidden
}

// Package reflect sets these, so that fmt can look inside a reflect.Value.
var (
	ReflectValue *Type
	Unwrap       func(value any) (*Type, Datum, Access)
)

// TypeOf returns the dynamic type of x, or nil.
func TypeOf(x any) *Type

// DatumOf returns the dynamic value of a non-nil x.
func DatumOf(x any) Datum

// Box puts a value in an interface without copying it. If t is an interface type, d already is one.
func Box(t *Type, d Datum) any

// Unbox undoes Box.
func Unbox(t *Type, x any) Datum

// These describe a type, as the methods of reflect.Type do.
func KindOf(t *Type) Kind
func TypeString(t *Type) string
func PkgPath(t *Type) string
func Elem(t *Type) *Type
func Key(t *Type) *Type
func Comparable(t *Type) bool
func HasMethods(t *Type) bool
func NumField(t *Type) int
func FieldName(t *Type, i int) string
func FieldType(t *Type, i int) *Type
func FieldPkgPath(t *Type, i int) string
func FieldEmbedded(t *Type, i int) bool

// Implements reports whether u is an interface type that t implements.
func Implements(t, u *Type) bool

// These give a datum of the right kind its static type.
func AsBool(d Datum) bool
func AsInt(d Datum) int64
func AsUint(d Datum) uint64
func AsFloat(d Datum) float64
func AsComplex(d Datum) complex128
func AsString(d Datum) string

// Bytes returns a slice or array of bytes as a slice that shares them.
func Bytes(t *Type, d Datum) []byte

// IsNil reports whether a value of a type that can be nil is.
func IsNil(t *Type, d Datum) bool

// Address returns what %p shows.
func Address(t *Type, d Datum) uintptr

// Len returns the length of an array, slice, string, map or channel.
func Len(t *Type, d Datum) int

// Index returns an element of an array or slice.
func Index(t *Type, d Datum, i int) Datum

// Field returns a field of a struct.
func Field(t *Type, d Datum, i int) Datum

// SortedEntries returns a map's entries in the order in which fmt prints them.
func SortedEntries(t *Type, d Datum) (keys, values []Datum)

// Load returns what a pointer to t points to.
func Load(t *Type, pointer Datum) Datum

// Store assigns through a pointer to t.
func Store(t *Type, pointer, d Datum)
