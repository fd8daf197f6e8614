package context

import (
	"internal/sched"
	"time"
)

// CancelFunc cancels a context and all that were derived from it. Calls after the first do nothing.
type CancelFunc func()

// CancelCauseFunc is a CancelFunc that also records why, for Cause to return.
type CancelCauseFunc func(cause error)

// nearestCancellable is the key under which a cancelCtx finds itself, even through a program's own wrappers.
type nearestCancellable struct{}

type cancelCtx struct {
	Context
	done       chan struct{}
	err, cause error
	reactions  map[*func()]bool
	unwatch    func()
}

func (c *cancelCtx) Done() <-chan struct{} { return c.done }
func (c *cancelCtx) String() string        { return label(c.Context) + ".WithCancel" }

func (c *cancelCtx) Err() error {
	if c.err != nil {
		sched.Acquire(c)
	}
	return c.err
}

func (c *cancelCtx) Value(key any) any {
	if key == (nearestCancellable{}) {
		return c
	}
	return c.Context.Value(key)
}

func (c *cancelCtx) cancel(err, cause error) {
	if c.err != nil {
		return
	}
	if c.err, c.cause = err, cause; cause == nil {
		c.cause = err
	}
	sched.Release(c)
	close(c.done)
	for react := range c.reactions {
		(*react)()
	}
	c.reactions = nil
	if c.unwatch != nil {
		c.unwatch()
	}
}

// watch calls react when ctx is cancelled, at once if it already is, unless unwatch is called first.
func watch(ctx Context, react func()) (unwatch func()) {
	done := ctx.Done()
	if done == nil {
		return func() {}
	}
	select {
	case <-done:
		react()
		return func() {}
	default:
	}
	if ours, ok := ctx.Value(nearestCancellable{}).(*cancelCtx); ok && ours.done == done {
		if ours.err != nil {
			// A program's own Value method ran just now, and another goroutine may have too.
			react()
			return func() {}
		}
		ours.reactions[&react] = true
		return func() { delete(ours.reactions, &react) }
	}
	if helpful, ok := ctx.(interface{ AfterFunc(func()) func() bool }); ok {
		stop := helpful.AfterFunc(react)
		return func() { stop() }
	}
	abandoned := make(chan struct{})
	go func() {
		select {
		case <-done:
			react()
		case <-abandoned:
		}
	}()
	return func() { close(abandoned) }
}

func derive(parent Context) *cancelCtx {
	requireParent(parent)
	c := &cancelCtx{Context: parent, done: make(chan struct{}), reactions: map[*func()]bool{}}
	c.unwatch = watch(parent, func() { c.cancel(parent.Err(), Cause(parent)) })
	return c
}

// WithCancel returns a child of parent that is cancelled when cancel is called, or when parent is. Always call cancel.
func WithCancel(parent Context) (ctx Context, cancel CancelFunc) {
	c := derive(parent)
	return c, func() { c.cancel(Canceled, nil) }
}

// WithCancelCause is like WithCancel, but its cancel function takes the reason.
func WithCancelCause(parent Context) (ctx Context, cancel CancelCauseFunc) {
	c := derive(parent)
	return c, func(cause error) { c.cancel(Canceled, cause) }
}

// Cause returns why c was cancelled: the reason that was given, or else c.Err().
func Cause(c Context) error {
	err := c.Err()
	if err == nil {
		return nil
	}
	if ours, ok := c.Value(nearestCancellable{}).(*cancelCtx); ok && ours.cause != nil {
		return ours.cause
	}
	return err
}

// AfterFunc calls f in a goroutine of its own once ctx is cancelled. Stop prevents that, and reports whether it did.
func AfterFunc(ctx Context, f func()) (stop func() bool) {
	pending := new(true)
	sched.Release(pending)
	unwatch := watch(ctx, func() {
		if *pending {
			*pending = false
			go func() {
				sched.Acquire(pending)
				f()
			}()
		}
	})
	return func() bool {
		prevented := *pending
		if *pending = false; prevented {
			unwatch()
		}
		return prevented
	}
}

type timerCtx struct {
	*cancelCtx
	deadline time.Time
}

func (c *timerCtx) Deadline() (time.Time, bool) { return c.deadline, true }

func (c *timerCtx) String() string {
	return label(c.Context) + ".WithDeadline(" + c.deadline.String() + " [" + time.Until(c.deadline).String() + "])"
}

// WithDeadline is like WithCancel, but the child is also cancelled at the time d.
func WithDeadline(parent Context, d time.Time) (Context, CancelFunc) {
	return WithDeadlineCause(parent, d, nil)
}

// WithDeadlineCause is like WithDeadline, and Cause returns cause if the time runs out.
func WithDeadlineCause(parent Context, d time.Time, cause error) (Context, CancelFunc) {
	requireParent(parent)
	if inherited, ok := parent.Deadline(); ok && inherited.Before(d) {
		return WithCancel(parent)
	}
	c := derive(parent)
	// The key is not c itself: what comes before this call is ordered only before the expiry.
	started := new(int)
	expire := func() {
		sched.Acquire(started)
		c.cancel(DeadlineExceeded, cause)
	}
	if left := int64(time.Until(d)); left <= 0 {
		expire()
	} else if c.err == nil {
		sched.Release(started)
		now := sched.Now()
		timer := sched.StartTimer(now+min(left, 1<<63-1-now), expire)
		c.reactions[new(func() { sched.StopTimer(timer) })] = true
	}
	return &timerCtx{c, d}, func() { c.cancel(Canceled, nil) }
}

// WithTimeout is like WithCancel, but the child is also cancelled after timeout.
func WithTimeout(parent Context, timeout time.Duration) (Context, CancelFunc) {
	return WithTimeoutCause(parent, timeout, nil)
}

// WithTimeoutCause is like WithTimeout, and Cause returns cause if the time runs out.
func WithTimeoutCause(parent Context, timeout time.Duration, cause error) (Context, CancelFunc) {
	return WithDeadlineCause(parent, time.Now().Add(timeout), cause)
}
