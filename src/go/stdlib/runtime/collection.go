package runtime

import (
	"internal/collector"
	"internal/sched"
)

var forcedCollections uint32

// GC runs a garbage collection, and gives the finalizers and cleanups that it finds due a turn.
func GC() {
	if !collector.Connected() {
		return
	}
	// Being suspended is what makes the callers drop the variables that they have finished with.
	sched.Yield()
	collector.Collect()
	forcedCollections++
	runDue()
}

// runDue gives finalizers and cleanups a turn. Asking for one more of either can also cause a collection.
func runDue() {
	for collector.Starting() {
		sched.Yield()
	}
}

// SetFinalizer arranges for finalizer(obj) to be called, in another goroutine, after a collection has found the
// pointer obj unreachable. A nil finalizer removes the one that is set. A program may end before any runs.
func SetFinalizer(obj any, finalizer any) {
	if problem := collector.SetFinalizer(obj, finalizer); problem != "" {
		sched.Fatal("runtime.SetFinalizer: " + problem)
	}
	runDue()
}

// Cleanup is a call that AddCleanup has arranged.
type Cleanup struct{ pending *collector.Cleanup }

// AddCleanup arranges for cleanup(arg) to be called, in another goroutine, once ptr is unreachable. That never
// happens if cleanup or arg refers to it.
func AddCleanup[T, S any](ptr *T, cleanup func(S), arg S) Cleanup {
	if ptr == nil {
		panic("runtime.AddCleanup: ptr is nil")
	}
	if problem := collector.Obstacle(ptr, cleanup, arg); problem != "" {
		panic("runtime.AddCleanup: " + problem + ", cleanup will never run")
	}
	c := Cleanup{collector.AddCleanup(ptr, withArgument(cleanup, arg))}
	runDue()
	return c
}

func withArgument[S any](f func(S), arg S) func() { return func() { f(arg) } }

// Stop cancels the call, unless it is due already.
func (c Cleanup) Stop() { collector.StopCleanup(c.pending) }

// KeepAlive keeps x reachable up to this point.
func KeepAlive(x any) {}

// MemProfileRate is how many bytes are allocated for each sample of a memory profile. No profile is kept here.
var MemProfileRate = 512 * 1024

// MemStats describes the program's use of memory. Here it is measured on JavaScript's heap, so the figures move as
// Go's would but are not the same.
type MemStats struct {
	Alloc        uint64 // bytes in use, with garbage that has not been collected yet
	TotalAlloc   uint64 // bytes allocated so far, freed or not
	Sys          uint64 // the most bytes seen to be held for the program, in use or not
	HeapAlloc    uint64 // the same as Alloc
	HeapSys      uint64 // the same as Sys
	HeapIdle     uint64 // HeapSys less HeapInuse
	HeapInuse    uint64 // the same as Alloc
	PauseTotalNs uint64 // real nanoseconds spent in collections
	NumGC        uint32 // collections so far
	NumForcedGC  uint32 // those that GC asked for
}

// ReadMemStats fills m with the present figures.
func ReadMemStats(m *MemStats) {
	inUse, allocated, reserved, collections, pauseNs := collector.Figures()
	*m = MemStats{
		Alloc: inUse, TotalAlloc: allocated, Sys: reserved,
		HeapAlloc: inUse, HeapSys: reserved, HeapIdle: reserved - inUse, HeapInuse: inUse,
		PauseTotalNs: pauseNs, NumGC: uint32(collections), NumForcedGC: forcedCollections,
	}
}
