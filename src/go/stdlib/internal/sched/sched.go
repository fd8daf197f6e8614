// Package sched is the library's door to the runtime. Library code is never
// preempted: between two calls that can block it needs no lock.
package sched

// G is a goroutine. Only pointers to it exist.
type G struct{ _ int }

// Current returns the running goroutine.
func Current() *G

// ID returns the number that traces show for g; main's is 1.
func ID(g *G) int

// Count returns the number of live goroutines.
func Count() int

// Park blocks the running goroutine until Ready is called for it. A trace shows
// reason in brackets, as in "sync.Mutex.Lock". The pointer on is what it waits for, or nil.
//
//gocoach:blocks
func Park(reason string, on any)

// Ready makes a parked goroutine runnable.
func Ready(g *G)

// Yield lets other goroutines run.
//
//gocoach:blocks
func Yield()

// Goexit runs the goroutine's deferred calls and ends it.
func Goexit()

// Now returns the nanoseconds on the virtual clock since the program began.
func Now() int64

// Epoch returns the Unix time, in milliseconds, at which the program began.
func Epoch() int64

// Timer is a pending call of a function. Only pointers to it exist.
type Timer struct{ _ int }

// StartTimer calls fire once Now reaches when. It runs outside any goroutine and
// must not block; it may call Ready, start a goroutine, or select with a default.
func StartTimer(when int64, fire func()) *Timer

// StopTimer cancels t and reports whether it was still pending.
func StopTimer(t *Timer) bool

// TimerChannel marks a channel with a buffer of one as a timer's. Its len and cap
// then read 0, and its timers keep a program from deadlock only while it has a receiver.
func TimerChannel(channel any, t *Timer)

// Release and Acquire tell the race detector that what came before a Release of
// the pointer key happens before what follows a later Acquire of it.
func Release(key any)
func Acquire(key any)

// Fatal ends the program with "fatal error: " and the message.
func Fatal(message string)

// Exit ends the program at once.
func Exit(code int)

// Unsupported ends the run with that status, naming what is missing.
func Unsupported(what string)

// Write sends bytes to standard output (1) or standard error (2).
func Write(fd int, bytes string)

// Stdin returns all of standard input, and whether any was given.
func Stdin() (bytes string, given bool)

// Args returns the command line, the program's name first.
func Args() []string

// Random returns the next value of the run's seeded generator.
func Random() uint32

// Report records a fact at the learner's nearest line. Details alternate names and values.
func Report(kind string, details ...string)

// Frame is a call in the learner's code.
type Frame struct {
	Function string
	File     string
	Line     int
}

// Callers returns the learner's frames on this goroutine, innermost first. The library's are left out.
func Callers() []Frame

// FuncAt returns the start of the learner's function whose value has this address.
func FuncAt(address uintptr) (start Frame, ok bool)
