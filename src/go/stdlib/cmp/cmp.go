// Package cmp compares ordered values.
package cmp

// Ordered is the constraint for types that have <: integers, floats and strings.
type Ordered interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 |
		~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr |
		~float32 | ~float64 |
		~string
}

// Less is x < y, except that a NaN comes before every other value.
func Less[T Ordered](x, y T) bool { return x < y || x != x && y == y }

// Compare returns -1 if x comes before y, +1 if it comes after, and otherwise 0.
// A NaN comes first, and equals another NaN.
func Compare[T Ordered](x, y T) int {
	switch {
	case Less(x, y):
		return -1
	case Less(y, x):
		return +1
	}
	return 0
}

// Or returns the first argument that is not the zero value, or else the zero value.
// All of the arguments are evaluated, unlike the operands of ||.
func Or[T comparable](vals ...T) T {
	var none T
	for i := range vals {
		if vals[i] != none {
			return vals[i]
		}
	}
	return none
}
