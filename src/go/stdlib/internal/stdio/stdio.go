// Package stdio lets fmt follow os.Stdout and os.Stdin, which a program may
// replace, without importing os. Package os sets both functions when it is
// initialised; while they are nil, fmt uses the runtime's streams directly.
package stdio

// Write sends text to the current os.Stdout.
var Write func(text string) (n int, err error)

// Read reads from the current os.Stdin.
var Read func(p []byte) (n int, err error)
