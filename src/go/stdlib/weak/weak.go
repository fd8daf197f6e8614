// Package weak has pointers that do not keep their variables alive.
package weak

import "internal/collector"

// Pointer leads to a variable for as long as something else keeps that reachable. Two are equal if they were made
// from equal pointers, even after the variable is gone. The zero Pointer leads nowhere.
type Pointer[T any] struct {
	_ [0]*T
	u *collector.Handle
}

// Make returns a weak pointer to what ptr points to.
func Make[T any](ptr *T) Pointer[T] {
	if ptr == nil {
		return Pointer[T]{}
	}
	return Pointer[T]{u: collector.HandleOf(ptr)}
}

// Value returns the pointer that p was made from, or nil once a collection has found the variable unreachable.
func (p Pointer[T]) Value() *T {
	ptr, _ := collector.Target(p.u).(*T)
	return ptr
}
