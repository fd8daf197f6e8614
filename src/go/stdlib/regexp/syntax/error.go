// Package syntax has the errors that compiling a regular expression can give.
package syntax

// Error says why an expression does not parse.
type Error struct {
	// Code is the kind of fault.
	Code ErrorCode
	// Expr is the part of the expression that has it.
	Expr string
}

// Error gives the fault and the part that has it.
func (e *Error) Error() string {
	return "error parsing regexp: " + string(e.Code) + ": `" + e.Expr + "`"
}

// ErrorCode is a kind of fault in an expression.
type ErrorCode string

// String returns the code's own text.
func (e ErrorCode) String() string { return string(e) }

const (
	// ErrInternalError is a fault of the parser itself.
	ErrInternalError ErrorCode = "regexp/syntax: internal error"
	// ErrInvalidCharClass is a malformed class in brackets.
	ErrInvalidCharClass ErrorCode = "invalid character class"
	// ErrInvalidCharRange is a range such as z-a, or an unknown class name.
	ErrInvalidCharRange ErrorCode = "invalid character class range"
	// ErrInvalidEscape is an unknown escape, or a backreference such as \1.
	ErrInvalidEscape ErrorCode = "invalid escape sequence"
	// ErrInvalidNamedCapture is a malformed group name, or a lookbehind.
	ErrInvalidNamedCapture ErrorCode = "invalid named capture"
	// ErrInvalidPerlOp is an unknown (? form, such as a lookahead.
	ErrInvalidPerlOp ErrorCode = "invalid or unsupported Perl syntax"
	// ErrInvalidRepeatOp is one repetition straight after another, as in a**.
	ErrInvalidRepeatOp ErrorCode = "invalid nested repetition operator"
	// ErrInvalidRepeatSize is a count above 1000, or bounds in the wrong order.
	ErrInvalidRepeatSize ErrorCode = "invalid repeat count"
	// ErrInvalidUTF8 is an expression that is not valid UTF-8.
	ErrInvalidUTF8 ErrorCode = "invalid UTF-8"
	// ErrMissingBracket is a [ that is never closed.
	ErrMissingBracket ErrorCode = "missing closing ]"
	// ErrMissingParen is a ( that is never closed.
	ErrMissingParen ErrorCode = "missing closing )"
	// ErrMissingRepeatArgument is a repetition with nothing before it.
	ErrMissingRepeatArgument ErrorCode = "missing argument to repetition operator"
	// ErrTrailingBackslash is a backslash with nothing after it.
	ErrTrailingBackslash ErrorCode = "trailing backslash at end of expression"
	// ErrUnexpectedParen is a ) that closes nothing.
	ErrUnexpectedParen ErrorCode = "unexpected )"
	// ErrNestingDepth is an expression with too many levels.
	ErrNestingDepth ErrorCode = "expression nests too deeply"
	// ErrLarge is an expression that would take too much memory.
	ErrLarge ErrorCode = "expression too large"
)
