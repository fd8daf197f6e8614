package sync

import "internal/sched"

// WaitGroup counts tasks that are under way, so that a goroutine can wait until all are done.
// Pass it by pointer: a copy has a count of its own.
type WaitGroup struct {
	noCopy noCopy
	state  tasks
	sema   uint32 // 1 while goroutines wait
}

// Go keeps the count in the upper half of the word, which shows when a WaitGroup is printed.
const oneTask = 1 << 32

type tasks struct {
	_ noCopy
	_ struct{}
	v int64
}

// Add adds delta to the count. Call it before starting the goroutine. It panics if the count goes below zero.
func (wg *WaitGroup) Add(delta int) {
	if delta < 0 {
		sched.Release(wg)
	}
	wg.state.v += int64(delta) * oneTask
	if wg.state.v < 0 {
		panic("sync: negative WaitGroup counter")
	}
	if wg.state.v == 0 && wg.sema != 0 {
		wg.sema = 0
		wakeAll(wg)
	}
}

// Done lowers the count by one.
func (wg *WaitGroup) Done() { wg.Add(-1) }

// Wait blocks until the count is zero.
func (wg *WaitGroup) Wait() {
	if wg.state.v != 0 {
		wg.sema = 1
		wait(wg, "sync.WaitGroup.Wait", wg)
		if wg.state.v != 0 {
			panic("sync: WaitGroup is reused before previous Wait has returned")
		}
	}
	sched.Acquire(wg)
}

// Go runs f in a new goroutine and counts it as a task until it returns.
func (wg *WaitGroup) Go(f func()) {
	wg.Add(1)
	go func() {
		defer func() {
			// A task that panics is not done: Wait must not let main end before the crash does.
			if failure := recover(); failure != nil {
				panic(failure)
			}
			wg.Done()
		}()
		f()
	}()
}
