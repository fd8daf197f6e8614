package runtime

// TypeAssertionError is the panic of a type assertion that fails.
type TypeAssertionError struct{ text string }

// Error names the type that was found and the one that was wanted.
func (e *TypeAssertionError) Error() string { return e.text }

// RuntimeError marks the type as an Error.
func (*TypeAssertionError) RuntimeError() {}

// PanicNilError is what recover returns after panic(nil).
type PanicNilError struct{}

// Error describes the panic.
func (*PanicNilError) Error() string { return "panic called with nil argument" }

// RuntimeError marks the type as an Error.
func (*PanicNilError) RuntimeError() {}
