package sync

import "internal/sched"

// Once runs one function, one time, however many goroutines ask.
type Once struct {
	_    noCopy
	done counter
	m    Mutex
}

// Do calls f if this is the first call of Do on o. Other callers wait until f has finished.
func (o *Once) Do(f func()) {
	if o.done.v == 0 {
		o.first(f)
	}
	sched.Acquire(o)
}

func (o *Once) first(f func()) {
	o.m.Lock()
	defer o.m.Unlock()
	if o.done.v != 0 {
		return
	}
	defer func() {
		o.done.v = 1
		sched.Release(o)
	}()
	f()
}

// OnceFunc returns a function that calls f only the first time. If f panics, every call panics alike.
func OnceFunc(f func()) func() {
	var once Once
	var failure any
	finished := false
	attempt := func() {
		defer func() {
			if failure = recover(); !finished {
				panic(failure)
			}
		}()
		f()
		finished = true
	}
	return func() {
		if once.Do(attempt); !finished {
			panic(failure)
		}
	}
}

// OnceValue returns a function that calls f only the first time, and always returns that result.
func OnceValue[T any](f func() T) func() T {
	var result T
	compute := OnceFunc(func() { result = f() })
	return func() T {
		compute()
		return result
	}
}

// OnceValues is OnceValue for a function with two results.
func OnceValues[T1, T2 any](f func() (T1, T2)) func() (T1, T2) {
	var first T1
	var second T2
	compute := OnceFunc(func() { first, second = f() })
	return func() (T1, T2) {
		compute()
		return first, second
	}
}
