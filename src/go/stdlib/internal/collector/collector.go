// Package collector is the library's door to the JavaScript engine's garbage collector.
package collector

// Connected reports whether the program uses anything that would show a collection.
func Connected() bool

// Collect frees all that is unreachable, and starts the finalizers and cleanups that are then due.
func Collect()

// Starting reports whether a goroutine that Collect started has yet to run.
func Starting() bool

// SetFinalizer sets or, for nil, removes the finalizer of the pointer obj. It returns what is wrong with the two, or "".
func SetFinalizer(obj, finalizer any) string

// Cleanup is a pending call. Only pointers to it exist.
type Cleanup struct{ _ int }

// AddCleanup arranges for call to be made once the variable that the pointer obj leads to is gone.
func AddCleanup(obj any, call func()) *Cleanup

// Obstacle says how the function or the argument of a cleanup plainly keeps the pointer obj alive, or returns "".
func Obstacle(obj, cleanup, arg any) string

// StopCleanup cancels c, unless it is due already.
func StopCleanup(c *Cleanup)

// Handle leads to a variable without keeping it. Only pointers to it exist.
type Handle struct{ _ int }

// HandleOf returns the one handle for the pointer obj.
func HandleOf(obj any) *Handle

// Target returns the pointer that h was made for, or nil once its variable has been found unreachable.
func Target(h *Handle) any

// Figures returns what has been measured since the program began. Sizes are in bytes.
func Figures() (inUse, allocated, reserved, collections, pauseNs uint64)
