// Package unsafe shows how values lie in memory. Its pointer arithmetic is not available here.
package unsafe

// Pointer can hold the address of a value of any type.
type Pointer *ArbitraryType

// Sizeof returns how many bytes a value of the type of x takes, without anything that it points to.
func Sizeof(x ArbitraryType) uintptr

// Alignof returns the number of bytes of which the address of x is always a multiple.
func Alignof(x ArbitraryType) uintptr

// Offsetof returns how many bytes after the start of its struct a field lies, as in Offsetof(s.f).
func Offsetof(x ArbitraryType) uintptr
