// Package signals lets syscall.Kill reach os/signal, which imports it.
package signals

// Catch offers a signal to the program, and reports whether it was wanted or is ignored.
// It is nil unless os/signal is in use.
var Catch func(number int) bool
