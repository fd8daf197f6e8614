// Package builtin describes the names that need no import. It is read for its comments, never compiled.
package builtin

// append adds elements to the end of a slice and returns the result, which you must keep. It writes into
// the same array if there is room, and into a new one if not.
func append(slice []Type, elems ...Type) []Type

// cap returns how many elements a slice can hold before append must copy it, or the size of a channel's
// buffer.
func cap(v Type) int

// clear removes all entries of a map, or sets all elements of a slice to zero and keeps its length.
func clear[T ~[]Type | ~map[Type]Type1](t T)

// close tells the receivers of a channel that no more values will come. Sending on a closed channel panics,
// and so does closing it again.
func close(c chan<- Type)

// complex makes a complex number from its real and imaginary parts.
func complex(r, i FloatType) ComplexType

// copy copies as many elements as the shorter slice has, and returns that number. It never makes dst
// longer.
func copy(dst, src []Type) int

// delete removes a key from a map. A missing key or a nil map is no error.
func delete(m map[Type]Type1, key Type)

// imag returns the imaginary part of a complex number.
func imag(c ComplexType) FloatType

// len counts the elements of a slice, array, map or channel buffer. For a string it counts bytes, not
// characters.
func len(v Type) int

// make creates a slice, map or channel that is ready to use. For a slice the sizes are its length and,
// optionally, its capacity.
func make(t Type, size ...IntegerType) Type

// max returns the largest of its arguments.
func max[T cmp.Ordered](x T, y ...T) T

// min returns the smallest of its arguments.
func min[T cmp.Ordered](x T, y ...T) T

// new returns a pointer to a new variable: the zero value of a type or, since Go 1.26, a copy of a value.
func new(TypeOrExpr) *Type

// panic stops the current function and runs deferred calls up the stack. Unless one of them recovers, the
// program ends.
func panic(v any)

// print writes its arguments to standard error, for debugging. Programs should use fmt.Print.
func print(args ...Type)

// println writes its arguments to standard error with spaces and a newline, for debugging. Programs should
// use fmt.Println.
func println(args ...Type)

// real returns the real part of a complex number.
func real(c ComplexType) FloatType

// recover stops a panic and returns its value, or returns nil if there is none. It works only when called
// directly by a deferred function.
func recover() any

// any is the interface with no methods, so it can hold a value of every type.
type any = interface{}

// bool is true or false. Its zero value is false.
type bool bool

// byte is another name for uint8.
type byte = uint8

// rune is another name for int32, used for a Unicode code point.
type rune = int32

// string is a sequence of bytes that cannot change, usually UTF-8 text. Its zero value is "".
type string string

// comparable is the constraint for types that have ==. It cannot be the type of a variable.
type comparable interface{ comparable }

// error is the interface of anything that can describe a failure. Nil means success.
type error interface {
	// Error describes the failure.
	Error() string
}

// int is the ordinary signed integer, of 64 bits on a 64-bit machine. It is a different type from int64.
type int int

// uint is an integer that is never negative, of the same size as int. Going below 0 wraps around.
type uint uint

// uintptr is an integer large enough to hold an address.
type uintptr uintptr

// int8 is an integer from -128 to 127. It wraps around at the ends.
type int8 int8

// uint8 is an integer from 0 to 255. It wraps around at the ends.
type uint8 uint8

// int16 is an integer from -32768 to 32767. It wraps around at the ends.
type int16 int16

// uint16 is an integer from 0 to 65535. It wraps around at the ends.
type uint16 uint16

// int32 is an integer from -2147483648 to 2147483647. It wraps around at the ends.
type int32 int32

// uint32 is an integer from 0 to 4294967295. It wraps around at the ends.
type uint32 uint32

// int64 is an integer from -9223372036854775808 to 9223372036854775807. It wraps around at the ends.
type int64 int64

// uint64 is an integer from 0 to 18446744073709551615. It wraps around at the ends.
type uint64 uint64

// float32 is a binary floating-point number, good for about 7 decimal digits.
type float32 float32

// float64 is the ordinary floating-point number, good for about 15 decimal digits. It cannot hold 0.1 exactly.
type float64 float64

// complex64 is a complex number whose parts are float32.
type complex64 complex64

// complex128 is a complex number whose parts are float64.
type complex128 complex128

// true is the untyped boolean constant for a condition that holds.
const true = 0 == 0

// false is the untyped boolean constant for a condition that fails.
const false = 0 != 0

// iota counts the lines of a const group, from 0. It is how Go writes enumerations.
const iota = 0

// nil is the zero value of pointers, slices, maps, channels, functions and interfaces.
// An interface that holds a nil pointer is not itself nil.
var nil Type
