// Package signal lets a program react to signals such as Ctrl-C. Here a signal can only come from the program itself.
package signal

import (
	"context"
	"internal/outside"
	"internal/sched"
	"internal/signals"
	"os"
	"syscall"
)

const highest = 64

// A set has one flag for each signal number.
type set [highest + 1]bool

// A receiver is known by its key: a channel from Notify, or a context.
type receiver struct {
	wanted  set
	deliver func(os.Signal)
}

var (
	receivers = map[any]*receiver{}
	ignored   set
	vigil     *outside.Vigil
)

func init() {
	signals.Catch = func(number int) bool {
		if number < 0 || number > highest {
			return false
		}
		caught := ignored[number]
		for _, r := range receivers {
			if r.wanted[number] {
				caught = true
				r.deliver(syscall.Signal(number))
			}
		}
		return caught
	}
}

// numbers returns every signal's if none is listed.
func numbers(listed []os.Signal) (all []int) {
	for n := range highest + 1 {
		wanted := len(listed) == 0
		for _, sig := range listed {
			wanted = wanted || sig == syscall.Signal(n)
		}
		if wanted {
			all = append(all, n)
		}
	}
	return all
}

func subscribe(key any, listed []os.Signal, deliver func(os.Signal)) {
	if receivers[key] == nil {
		receivers[key] = &receiver{deliver: deliver}
	}
	for _, n := range numbers(listed) {
		receivers[key].wanted[n], ignored[n] = true, false
	}
	if vigil == nil {
		// This outlasts a listener's, since the server is the better explanation where there is one.
		vigil = outside.Keep(32, func() {
			sched.Report("only-awaits-signal")
			sched.Exit(0)
		})
	}
}

func unsubscribe(key any) {
	if delete(receivers, key); len(receivers) == 0 && vigil != nil {
		vigil.End()
		vigil = nil
	}
}

// Notify sends the listed signals, or all of them, to c. It never waits, so give c a buffer.
func Notify(c chan<- os.Signal, sig ...os.Signal) {
	if c == nil {
		panic("os/signal: Notify using nil channel")
	}
	subscribe(c, sig, func(received os.Signal) {
		select {
		case c <- received:
		default:
		}
	})
}

// Stop undoes every Notify for c.
func Stop(c chan<- os.Signal) { unsubscribe(c) }

func withdraw(listed []os.Signal, ignore bool) {
	for _, n := range numbers(listed) {
		ignored[n] = ignore
		for key, r := range receivers {
			if r.wanted[n] = false; r.wanted == (set{}) {
				unsubscribe(key)
			}
		}
	}
}

// Reset undoes Notify and Ignore for the listed signals, or for all of them.
func Reset(sig ...os.Signal) { withdraw(sig, false) }

// Ignore makes the listed signals, or all of them, do nothing.
func Ignore(sig ...os.Signal) { withdraw(sig, true) }

// Ignored reports whether sig is being ignored.
func Ignored(sig os.Signal) bool {
	listed := numbers([]os.Signal{sig})
	return len(listed) == 1 && ignored[listed[0]]
}

type signalError string

func (e signalError) Error() string { return string(e) + " signal received" }

// NotifyContext returns a child of parent that is cancelled when one of the signals arrives. Always call stop.
func NotifyContext(parent context.Context, signals ...os.Signal) (ctx context.Context, stop context.CancelFunc) {
	ctx, cancel := context.WithCancelCause(parent)
	subscribe(ctx, signals, func(received os.Signal) { cancel(signalError(received.String())) })
	return ctx, func() {
		cancel(nil)
		unsubscribe(ctx)
	}
}
