package atomic

// Bool is a bool that goroutines may share without a lock. The zero value is false.
type Bool struct {
	_ noCopy
	v uint32
}

func bit(b bool) uint32 {
	if b {
		return 1
	}
	return 0
}

// Load returns the value.
func (x *Bool) Load() bool { return load(&x.v) == 1 }

// Store sets the value.
func (x *Bool) Store(val bool) { store(&x.v, bit(val)) }

// Swap sets the value and returns the one before.
func (x *Bool) Swap(new bool) (old bool) { return swap(&x.v, bit(new)) == 1 }

// CompareAndSwap sets the value to new if it is old, and reports whether it did.
func (x *Bool) CompareAndSwap(old, new bool) (swapped bool) {
	return compareAndSwap(&x.v, bit(old), bit(new))
}

// Pointer is a *T that goroutines may share without a lock. The zero value is nil.
type Pointer[T any] struct {
	_ [0]*T
	_ noCopy
	v *T
}

// Load returns the pointer.
func (x *Pointer[T]) Load() *T { return load(&x.v) }

// Store sets the pointer.
func (x *Pointer[T]) Store(val *T) { store(&x.v, val) }

// Swap sets the pointer and returns the one before.
func (x *Pointer[T]) Swap(new *T) (old *T) { return swap(&x.v, new) }

// CompareAndSwap sets the pointer to new if it is old, and reports whether it did.
func (x *Pointer[T]) CompareAndSwap(old, new *T) (swapped bool) {
	return compareAndSwap(&x.v, old, new)
}

// Value holds a value of any one type that goroutines may share without a lock.
// Storing nil, or a value of another type than the first, panics.
type Value struct {
	v any
}

// sameType reports whether two non-nil interface values have the same dynamic type.
func sameType(a, b any) bool

func (v *Value) admit(operation string, value any) {
	if value == nil {
		panic("sync/atomic: " + operation + " of nil value into Value")
	}
	if v.v != nil && !sameType(v.v, value) {
		panic("sync/atomic: " + operation + " of inconsistently typed value into Value")
	}
}

// Load returns the value, or nil if none has been stored.
func (v *Value) Load() (val any) { return load(&v.v) }

// Store sets the value.
func (v *Value) Store(val any) {
	v.admit("store", val)
	store(&v.v, val)
}

// Swap sets the value and returns the one before.
func (v *Value) Swap(new any) (old any) {
	v.admit("swap", new)
	return swap(&v.v, new)
}

// CompareAndSwap sets the value to new if it equals old, and reports whether it did.
func (v *Value) CompareAndSwap(old, new any) (swapped bool) {
	if old != nil && new != nil && !sameType(old, new) {
		panic("sync/atomic: compare and swap of inconsistently typed values")
	}
	v.admit("compare and swap", new)
	return compareAndSwap(&v.v, old, new)
}
