// Package atomic reads and changes single variables in steps that no other goroutine can come between.
package atomic

import "internal/sched"

// Library code is never preempted, so plain reads and writes are already indivisible.
// What is left to do is to tell the race detector of the order that they create.

type integer interface {
	int32 | int64 | uint32 | uint64 | uintptr
}

func load[T any](addr *T) T {
	value := *addr
	sched.Acquire(addr)
	return value
}

func store[T any](addr *T, value T) {
	*addr = value
	sched.Release(addr)
}

func swap[T any](addr *T, value T) T {
	old := load(addr)
	store(addr, value)
	return old
}

func compareAndSwap[T comparable](addr *T, old, value T) bool {
	if load(addr) != old {
		return false
	}
	store(addr, value)
	return true
}

func add[T integer](addr *T, delta T) T { return swap(addr, *addr+delta) + delta }
func and[T integer](addr *T, mask T) T  { return swap(addr, *addr&mask) }
func or[T integer](addr *T, mask T) T   { return swap(addr, *addr|mask) }

// noCopy has the methods by which vet knows a type that must not be copied.
type noCopy struct{}

func (*noCopy) Lock()   {}
func (*noCopy) Unlock() {}

// align64 does nothing here, but Go shows it when a 64-bit atomic value is printed.
type align64 struct{}
