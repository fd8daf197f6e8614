// Package errors makes error values and looks inside wrapped ones.
package errors

import "internal/mirror"

// ErrUnsupported means that an operation cannot be done here. Wrap it, and test for it with Is.
var ErrUnsupported = New("unsupported operation")

type errorString struct{ s string }

func (e *errorString) Error() string { return e.s }

// New returns an error with the given text. Two calls never give equal errors, even for the same text.
func New(text string) error { return &errorString{text} }

type joinError struct{ errs []error }

func (e *joinError) Unwrap() []error { return e.errs }

func (e *joinError) Error() string {
	text := e.errs[0].Error()
	for _, err := range e.errs[1:] {
		text += "\n" + err.Error()
	}
	return text
}

// Join returns one error that wraps all of the non-nil errs, with one line of
// text for each. It returns nil if there are none.
func Join(errs ...error) error {
	var kept []error
	for _, err := range errs {
		if err != nil {
			kept = append(kept, err)
		}
	}
	if kept == nil {
		return nil
	}
	return &joinError{kept[:len(kept):len(kept)]}
}

// Unwrap returns the result of err's Unwrap() error method, or nil if it has none.
// It does not look inside the result of Join.
func Unwrap(err error) error {
	if wrapper, ok := err.(interface{ Unwrap() error }); ok {
		return wrapper.Unwrap()
	}
	return nil
}

// search visits err and all that it wraps, depth first, until matches accepts one.
func search(err error, matches func(error) bool) bool {
	for ; err != nil; err = Unwrap(err) {
		if matches(err) {
			return true
		}
		if several, ok := err.(interface{ Unwrap() []error }); ok {
			for _, branch := range several.Unwrap() {
				if search(branch, matches) {
					return true
				}
			}
		}
	}
	return false
}

// Is reports whether err, or any error that it wraps, equals target or has an Is method that accepts it.
func Is(err, target error) bool {
	if err == nil || target == nil {
		return err == target
	}
	canCompare := mirror.Comparable(mirror.TypeOf(target))
	return search(err, func(candidate error) bool {
		if canCompare && candidate == target {
			return true
		}
		custom, ok := candidate.(interface{ Is(error) bool })
		return ok && custom.Is(target)
	})
}

// As finds the first error in err's tree that can be assigned to *target, stores it
// there and returns true. The target must be a non-nil pointer to an error or interface type.
func As(err error, target any) bool {
	if err == nil {
		return false
	}
	if target == nil {
		panic("errors: target cannot be nil")
	}
	pointer, variable := mirror.TypeOf(target), mirror.DatumOf(target)
	if mirror.KindOf(pointer) != mirror.Pointer || mirror.IsNil(pointer, variable) {
		panic("errors: target must be a non-nil pointer")
	}
	wanted := mirror.Elem(pointer)
	if mirror.KindOf(wanted) != mirror.Interface && !mirror.Implements(wanted, mirror.Elem(mirror.TypeOf((*error)(nil)))) {
		panic("errors: *target must be interface or implement error")
	}
	return search(err, func(candidate error) bool {
		if t := mirror.TypeOf(candidate); t == wanted || mirror.Implements(t, wanted) {
			mirror.Store(wanted, variable, mirror.Unbox(wanted, candidate))
			return true
		}
		custom, ok := candidate.(interface{ As(any) bool })
		return ok && custom.As(target)
	})
}

// AsType returns the first error in err's tree that has the type E, and whether there was one.
func AsType[E error](err error) (E, bool) {
	var found E
	ok := search(err, func(candidate error) bool {
		if match, ok := candidate.(E); ok {
			found = match
			return true
		}
		custom, ok := candidate.(interface{ As(any) bool })
		return ok && custom.As(&found)
	})
	if !ok {
		var zero E
		return zero, false
	}
	return found, true
}
