// Package strconv converts between strings and booleans, numbers and quoted Go literals.
package strconv

import "errors"

// IntSize is the number of bits in an int or uint.
const IntSize = 64

// ErrRange means that a number does not fit the type that was asked for.
var ErrRange = errors.New("value out of range")

// ErrSyntax means that the text is not written the way the type requires.
var ErrSyntax = errors.New("invalid syntax")

// NumError describes a failed parse: which function, on what input, and why.
type NumError struct {
	Func string
	Num  string
	Err  error
}

// Error returns the function, the quoted input and the reason.
func (e *NumError) Error() string {
	return "strconv." + e.Func + ": parsing " + Quote(e.Num) + ": " + e.Err.Error()
}

// Unwrap returns the reason, so that errors.Is finds ErrSyntax or ErrRange.
func (e *NumError) Unwrap() error { return e.Err }

// An outcome is how a native parser ended; outcome.ts has the same numbers.
type outcome int

const (
	parsed outcome = iota
	malformed
	outOfRange
)

func (o outcome) explain(function, input string) error {
	switch o {
	case malformed:
		return &NumError{function, input, ErrSyntax}
	case outOfRange:
		return &NumError{function, input, ErrRange}
	}
	return nil
}

// ParseBool reads 1, t, T, TRUE, true or True as true, and the matching six
// spellings of false as false. Anything else is an error.
func ParseBool(str string) (bool, error) {
	switch str {
	case "true", "True", "TRUE", "t", "T", "1":
		return true, nil
	case "false", "False", "FALSE", "f", "F", "0":
		return false, nil
	}
	return false, malformed.explain("ParseBool", str)
}

// FormatBool returns "true" or "false".
func FormatBool(b bool) string {
	if b {
		return "true"
	}
	return "false"
}

// AppendBool appends "true" or "false" to dst.
func AppendBool(dst []byte, b bool) []byte { return append(dst, FormatBool(b)...) }
