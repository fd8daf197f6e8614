// Package unsafe shows how values lie in memory. Here its pointers reach only within the variable that they came from.
package unsafe

// Pointer can hold the address of a value of any type.
type Pointer *ArbitraryType

// Sizeof returns how many bytes a value of the type of x takes, without anything that it points to.
func Sizeof(x ArbitraryType) uintptr

// Alignof returns the number of bytes of which the address of x is always a multiple.
func Alignof(x ArbitraryType) uintptr

// Offsetof returns how many bytes after the start of its struct a field lies, as in Offsetof(s.f).
func Offsetof(x ArbitraryType) uintptr

// IntegerType stands for any integer type.
type IntegerType int

// Add returns the address that lies len bytes after ptr.
func Add(ptr Pointer, len IntegerType) Pointer

// Slice returns the slice of len elements that starts at ptr, without copying them.
func Slice(ptr *ArbitraryType, len IntegerType) []ArbitraryType

// SliceData returns a pointer to the first element that a slice can reach, or nil for a nil slice.
func SliceData(slice []ArbitraryType) *ArbitraryType

// String returns the string of len bytes that starts at ptr. They must not change afterwards.
func String(ptr *byte, len IntegerType) string

// StringData returns a pointer to the first byte of str. The bytes must not be changed.
func StringData(str string) *byte
