// Package fmt formats values as text and scans them back, with verbs such as %v, %d and %s.
package fmt

import (
	"errors"
	"internal/mirror"
	"internal/sched"
	"internal/stdio"
	"io"
)

// Stringer is a type that chooses its own text for Print, %v and %s.
type Stringer interface {
	String() string
}

// GoStringer is a type that chooses its own text for %#v.
type GoStringer interface {
	GoString() string
}

// Formatter is a type that handles every verb and flag itself.
type Formatter interface {
	Format(f State, verb rune)
}

// State gives a Formatter the directive's flags, width and precision, and a place to write.
type State interface {
	Write(b []byte) (n int, err error)
	Width() (wid int, ok bool)
	Precision() (prec int, ok bool)
	Flag(c int) bool
}

// Sprint returns its operands as text, with a space between two neighbours when neither is a string.
func Sprint(a ...any) string {
	var p printer
	afterString := true
	for _, operand := range a {
		isString := operand != nil && mirror.KindOf(mirror.TypeOf(operand)) == mirror.String
		if !isString && !afterString {
			p.out += " "
		}
		p.operand(operand, 'v')
		afterString = isString
	}
	return p.out
}

// Sprintln returns its operands as text, separated by spaces and followed by a newline.
func Sprintln(a ...any) string {
	var p printer
	for i, operand := range a {
		if i > 0 {
			p.out += " "
		}
		p.operand(operand, 'v')
	}
	return p.out + "\n"
}

// Sprintf returns format with each verb replaced by the next operand.
func Sprintf(format string, a ...any) string {
	var p printer
	p.expand(format, a)
	return p.out
}

// Print writes the text of Sprint to standard output.
func Print(a ...any) (n int, err error) { return writeStdout(Sprint(a...)) }

// Println writes its operands to standard output, separated by spaces and followed by a newline.
func Println(a ...any) (n int, err error) { return writeStdout(Sprintln(a...)) }

// Printf writes format to standard output with each verb replaced by the next operand. It adds no newline.
func Printf(format string, a ...any) (n int, err error) { return writeStdout(Sprintf(format, a...)) }

// Fprint writes the text of Sprint to w.
func Fprint(w io.Writer, a ...any) (n int, err error) { return write(w, Sprint(a...)) }

// Fprintln writes the text of Sprintln to w.
func Fprintln(w io.Writer, a ...any) (n int, err error) { return write(w, Sprintln(a...)) }

// Fprintf writes the text of Sprintf to w.
func Fprintf(w io.Writer, format string, a ...any) (n int, err error) {
	return write(w, Sprintf(format, a...))
}

// Append appends the text of Sprint to b.
func Append(b []byte, a ...any) []byte { return append(b, Sprint(a...)...) }

// Appendln appends the text of Sprintln to b.
func Appendln(b []byte, a ...any) []byte { return append(b, Sprintln(a...)...) }

// Appendf appends the text of Sprintf to b.
func Appendf(b []byte, format string, a ...any) []byte { return append(b, Sprintf(format, a...)...) }

func writeStdout(text string) (int, error) {
	if stdio.Write != nil {
		return stdio.Write(text)
	}
	sched.Write(1, text)
	return len(text), nil
}

// write spares the library's own writers a conversion to bytes. Any other writer
// must see Write: it may override that method while it inherits WriteString.
func write(w io.Writer, text string) (int, error) {
	if direct, ok := w.(io.StringWriter); ok {
		t := mirror.TypeOf(w)
		if mirror.KindOf(t) == mirror.Pointer {
			switch mirror.PkgPath(mirror.Elem(t)) {
			case "os", "strings", "bytes":
				return direct.WriteString(text)
			case "bufio":
				// Text that overflows the buffer would reach the WriteString of the writer beneath.
				if buffer, ok := w.(interface{ Available() int }); ok && len(text) <= buffer.Available() {
					return direct.WriteString(text)
				}
			}
		}
	}
	return w.Write([]byte(text))
}

// Errorf returns an error with the text of Sprintf. Each operand of a %w verb is
// wrapped, so that errors.Is and errors.As still find it.
func Errorf(format string, a ...any) (err error) {
	p := printer{wraps: true}
	p.expand(format, a)
	switch len(p.wrapped) {
	case 0:
		return errors.New(p.out)
	case 1:
		inner, _ := a[p.wrapped[0]].(error)
		return &wrapError{p.out, inner}
	}
	var inner []error
	for position, operand := range a {
		for _, wrapped := range p.wrapped {
			if e, ok := operand.(error); ok && wrapped == position {
				inner = append(inner, e)
				break
			}
		}
	}
	return &wrapErrors{p.out, inner}
}

type wrapError struct {
	msg string
	err error
}

func (e *wrapError) Error() string { return e.msg }
func (e *wrapError) Unwrap() error { return e.err }

type wrapErrors struct {
	msg  string
	errs []error
}

func (e *wrapErrors) Error() string   { return e.msg }
func (e *wrapErrors) Unwrap() []error { return e.errs }
