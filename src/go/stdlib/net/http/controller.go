package http

import (
	"errors"
	"fmt"
	"time"
)

// ProtocolError is a failure to do something that HTTP provides for.
type ProtocolError struct{ ErrorString string }

// Error returns ErrorString.
func (pe *ProtocolError) Error() string { return pe.ErrorString }

// Is makes ErrNotSupported match errors.ErrUnsupported.
func (pe *ProtocolError) Is(err error) bool {
	return pe == ErrNotSupported && err == errors.ErrUnsupported
}

// ErrNotSupported says that a ResponseWriter cannot do what a ResponseController asked.
var ErrNotSupported = &ProtocolError{"feature not supported"}

// ResponseController reaches the extra abilities of a ResponseWriter, even through wrappers that have an Unwrap method.
type ResponseController struct{ w ResponseWriter }

// NewResponseController returns a controller for rw.
func NewResponseController(rw ResponseWriter) *ResponseController { return &ResponseController{rw} }

// control calls use with the outermost writer that is a T.
func control[T any](w ResponseWriter, use func(T) error) error {
	if able, ok := w.(T); ok {
		return use(able)
	}
	if wrapper, ok := w.(interface{ Unwrap() ResponseWriter }); ok {
		return control(wrapper.Unwrap(), use)
	}
	return fmt.Errorf("%w", ErrNotSupported)
}

type checkedFlusher interface{ FlushError() error }
type readTimer interface{ SetReadDeadline(time.Time) error }
type writeTimer interface{ SetWriteDeadline(time.Time) error }

// Flush sends at once what has been written so far.
func (c *ResponseController) Flush() error {
	return control(c.w, func(w Flusher) error {
		if checked, ok := w.(checkedFlusher); ok {
			return checked.FlushError()
		}
		w.Flush()
		return nil
	})
}

// SetReadDeadline sets when reading the request must have ended.
func (c *ResponseController) SetReadDeadline(deadline time.Time) error {
	return control(c.w, func(w readTimer) error { return w.SetReadDeadline(deadline) })
}

// SetWriteDeadline sets when writing the response must have ended.
func (c *ResponseController) SetWriteDeadline(deadline time.Time) error {
	return control(c.w, func(w writeTimer) error { return w.SetWriteDeadline(deadline) })
}
