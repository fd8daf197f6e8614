// Package unique keeps one copy of each value, so that comparing two of them is as cheap as comparing pointers.
package unique

// Handle stands for a value. Two handles are equal exactly when their values are.
type Handle[T comparable] struct{ value *T }

// The copies, by the nil pointer of their type and their value.
var copies = map[[2]any]any{}

// Make returns the handle for value.
func Make[T comparable](value T) Handle[T] {
	key := [2]any{(*T)(nil), value}
	kept, ok := copies[key].(*T)
	if !ok {
		kept = &value
		copies[key] = kept
	}
	return Handle[T]{kept}
}

// Value returns a copy of the value that h stands for.
func (h Handle[T]) Value() T { return *h.value }
