// Package context carries a cancellation signal, a deadline and request-scoped values down a chain of calls.
package context

import (
	"errors"
	"internal/mirror"
	"time"
)

// Context tells work when to give up. Pass it as a function's first parameter, and watch Done.
type Context interface {
	// Deadline returns when the context will be cancelled, if it has such a time.
	Deadline() (deadline time.Time, ok bool)

	// Done returns a channel that is closed on cancellation. It is nil if that can never happen.
	Done() <-chan struct{}

	// Err is nil until Done is closed, and then Canceled or DeadlineExceeded.
	Err() error

	// Value returns what WithValue stored for key in this context or an ancestor, or nil.
	Value(key any) any
}

// Canceled is the Err of a context whose cancel function was called.
var Canceled = errors.New("context canceled")

// DeadlineExceeded is the Err of a context whose time ran out.
var DeadlineExceeded error = deadlineExceededError{}

type deadlineExceededError struct{}

func (deadlineExceededError) Error() string   { return "context deadline exceeded" }
func (deadlineExceededError) Timeout() bool   { return true }
func (deadlineExceededError) Temporary() bool { return true }

// endless is embedded by the contexts that are never cancelled.
type endless struct{}

func (endless) Deadline() (time.Time, bool) { return time.Time{}, false }
func (endless) Done() <-chan struct{}       { return nil }
func (endless) Err() error                  { return nil }
func (endless) Value(any) any               { return nil }

type backgroundCtx struct{ endless }
type todoCtx struct{ endless }

func (backgroundCtx) String() string { return "context.Background" }
func (todoCtx) String() string       { return "context.TODO" }

// Background returns the empty context from which others are derived. It is never cancelled.
func Background() Context { return backgroundCtx{} }

// TODO is like Background, and marks a place where the right context is not yet at hand.
func TODO() Context { return todoCtx{} }

func requireParent(parent Context) {
	if parent == nil {
		panic("cannot create context from nil parent")
	}
}

// label shows only what is meant for reading; anything else might be a secret, and gets its type's name.
func label(v any) string {
	switch v := v.(type) {
	case nil:
		return "<nil>"
	case string:
		return v
	case interface{ String() string }:
		return v.String()
	}
	return mirror.TypeString(mirror.TypeOf(v))
}

type valueCtx struct {
	Context
	key, val any
}

// WithValue returns a child of parent whose Value(key) is val. Give keys a type of your own, so that they cannot clash.
func WithValue(parent Context, key, val any) Context {
	requireParent(parent)
	if key == nil {
		panic("nil key")
	}
	if !mirror.Comparable(mirror.TypeOf(key)) {
		panic("key is not comparable")
	}
	return &valueCtx{parent, key, val}
}

func (c *valueCtx) Value(key any) any {
	if key == c.key {
		return c.val
	}
	return c.Context.Value(key)
}

func (c *valueCtx) String() string {
	return label(c.Context) + ".WithValue(" + label(c.key) + ", " + label(c.val) + ")"
}

type withoutCancelCtx struct {
	endless
	values Context
}

// WithoutCancel returns a context that has parent's values, but is not cancelled along with it.
func WithoutCancel(parent Context) Context {
	requireParent(parent)
	return withoutCancelCtx{values: parent}
}

func (c withoutCancelCtx) Value(key any) any {
	if key == (nearestCancellable{}) {
		return nil
	}
	return c.values.Value(key)
}

func (c withoutCancelCtx) String() string { return label(c.values) + ".WithoutCancel" }
