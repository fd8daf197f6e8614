// Package debug lets a running program look at its own stack and tune its garbage collector.
package debug

import (
	"os"
	"runtime"
)

// Stack returns a trace of the calls in this goroutine.
func Stack() []byte {
	for buf := make([]byte, 4096); ; buf = make([]byte, 4*len(buf)) {
		if n := runtime.Stack(buf, false); n < len(buf) {
			return buf[:n]
		}
	}
}

// PrintStack writes the result of Stack to standard error.
func PrintStack() { os.Stderr.Write(Stack()) }

// These settings are remembered, but the collector here belongs to JavaScript and does not heed them.
var (
	gcPercent         = 100
	memoryLimit int64 = 1<<63 - 1
)

// SetGCPercent sets by how much the heap may grow between collections, and returns the setting before.
func SetGCPercent(percent int) int {
	before := gcPercent
	gcPercent = max(percent, -1)
	return before
}

// SetMemoryLimit sets a size that the collector tries to stay under, unless limit is negative. It returns the one before.
func SetMemoryLimit(limit int64) int64 {
	before := memoryLimit
	if limit >= 0 {
		memoryLimit = limit
	}
	return before
}

// FreeOSMemory asks for a garbage collection, and for unused memory to be given back.
func FreeOSMemory() { runtime.GC() }
