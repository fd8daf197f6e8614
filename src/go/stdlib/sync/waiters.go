// Package sync has locks and other tools with which goroutines share memory safely.
// Its values must not be copied once they have been used.
package sync

import "internal/sched"

// Learners print structs that hold a Mutex or a WaitGroup, so those types have the fields
// that Go shows for them. That leaves no room for a list of goroutines, which is kept here.
var waiters map[any][]*waiter

type waiter struct {
	g *sched.G
	// A starving waiter is handed the lock directly instead of competing for it.
	starving bool
}

func enqueue(key any, w *waiter) {
	if waiters == nil {
		waiters = map[any][]*waiter{}
	}
	waiters[key] = append(waiters[key], w)
}

// dequeue removes the longest waiter on key. It returns nil if there is none.
func dequeue(key any) *waiter {
	line := waiters[key]
	if len(line) == 0 {
		return nil
	}
	if len(line) == 1 {
		delete(waiters, key)
	} else {
		waiters[key] = line[1:]
	}
	return line[0]
}

func wait(key any, reason string, on any) {
	enqueue(key, &waiter{g: sched.Current()})
	sched.Park(reason, on)
}

// wakeAll readies every waiter on key and returns how many there were.
func wakeAll(key any) int {
	line := waiters[key]
	delete(waiters, key)
	for _, w := range line {
		sched.Ready(w.g)
	}
	return len(line)
}

// noCopy has the methods by which vet knows a type that must not be copied.
type noCopy struct{}

func (*noCopy) Lock()   {}
func (*noCopy) Unlock() {}

type counter struct {
	_ noCopy
	v int32
}
