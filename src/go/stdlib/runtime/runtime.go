// Package runtime lets a program ask about and steer the system that runs it.
package runtime

import "internal/sched"

// GOOS names the operating system.
const GOOS string = "linux"

// GOARCH names the processor's architecture.
const GOARCH string = "amd64"

// Compiler names the toolchain whose behaviour the program gets.
const Compiler = "gc"

// Error is the type of the panics that the language itself raises, such as an index out of range.
type Error interface {
	error

	// RuntimeError does nothing; it only sets these errors apart from others.
	RuntimeError()
}

const processors = 4

var maxProcs = processors

// Version returns the Go release.
func Version() string { return "go1.26" }

// NumCPU returns the number of processors that the program may use.
func NumCPU() int { return processors }

// GOMAXPROCS returns how many goroutines may run at the same instant, and sets that if n is positive.
func GOMAXPROCS(n int) int {
	before := maxProcs
	if n > 0 {
		maxProcs = n
	}
	return before
}

// SetDefaultGOMAXPROCS undoes any call of GOMAXPROCS.
func SetDefaultGOMAXPROCS() { maxProcs = processors }

// NumGoroutine returns the number of goroutines that exist now.
func NumGoroutine() int { return sched.Count() }

// NumCgoCall returns the number of calls into C that the program has made.
func NumCgoCall() int64 { return 0 }

// Gosched lets other goroutines run before this one goes on.
func Gosched() { sched.Yield() }

// Goexit runs this goroutine's deferred calls and ends it. Other goroutines go on.
func Goexit() { sched.Goexit() }

// LockOSThread ties this goroutine to its thread. Here all goroutines share one thread already.
func LockOSThread() {}

// UnlockOSThread undoes LockOSThread.
func UnlockOSThread() {}

// Breakpoint stops the program for a debugger.
func Breakpoint() { sched.Unsupported("stopping for a debugger") }
