package time

import "internal/sched"

// deadline returns the clock's reading d from now, or the last one that there is.
func deadline(d Duration) int64 {
	now := sched.Now()
	return now + int64(min(max(d, 0), maxDuration-Duration(now)))
}

// Sleep pauses this goroutine for d. Other goroutines run meanwhile.
func Sleep(d Duration) {
	if d <= 0 {
		return
	}
	sleeper := sched.Current()
	sched.StartTimer(deadline(d), func() { sched.Ready(sleeper) })
	sched.Park("sleep", nil)
}

// An alarm is what a Timer and a Ticker have in common. It sends on ticks, or else calls action.
type alarm struct {
	ticks   chan Time
	action  func()
	period  Duration // 0 unless it repeats
	pending *sched.Timer
}

func (a *alarm) start(d Duration) {
	sched.Release(a)
	a.schedule(deadline(d))
	// A select with a default must find such a timer ready at once.
	if d <= 0 && a.ticks != nil && sched.StopTimer(a.pending) {
		a.ring(sched.Now())
	}
}

func (a *alarm) schedule(when int64) {
	a.pending = sched.StartTimer(when, func() { a.ring(when) })
	if a.ticks != nil {
		sched.TimerChannel(a.ticks, a.pending)
	}
}

func (a *alarm) ring(when int64) {
	a.pending = nil
	sched.Acquire(a)
	if a.ticks == nil {
		a.action()
		return
	}
	select {
	case a.ticks <- atClock(when):
	default:
	}
	if a.period > 0 {
		// Ticks that were missed are dropped, and the rest keep to the beat.
		a.schedule(deadline(a.period - Duration(sched.Now()-when)%a.period))
	}
}

// stop reports whether it prevented anything. Since Go 1.23 that includes a tick that nobody has received.
func (a *alarm) stop() bool {
	prevented := a.pending != nil && sched.StopTimer(a.pending)
	a.pending = nil
	select {
	case <-a.ticks:
		return true
	default:
		return prevented
	}
}

// Timer is a single event in the future: the time is sent on C, unless the Timer came from AfterFunc.
type Timer struct {
	C     <-chan Time
	alarm *alarm
}

// NewTimer returns a Timer that sends the time on its channel after d.
func NewTimer(d Duration) *Timer {
	a := &alarm{ticks: make(chan Time, 1)}
	a.start(d)
	return &Timer{a.ticks, a}
}

// After returns a channel that receives the time after d. It is the usual way to give a select a timeout.
func After(d Duration) <-chan Time { return NewTimer(d).C }

// AfterFunc calls f in a goroutine of its own after d. The Timer's Stop method cancels the call.
func AfterFunc(d Duration, f func()) *Timer {
	a := &alarm{action: func() { go f() }}
	a.start(d)
	return &Timer{alarm: a}
}

// Stop cancels the timer. It returns false if the timer had already been stopped or had been acted on.
func (t *Timer) Stop() bool {
	if t.alarm == nil {
		panic("time: Stop called on uninitialized Timer")
	}
	return t.alarm.stop()
}

// Reset makes the timer fire d from now instead, and reports whether it was still running.
func (t *Timer) Reset(d Duration) bool {
	if t.alarm == nil {
		panic("time: Reset called on uninitialized Timer")
	}
	running := t.alarm.stop()
	t.alarm.start(d)
	return running
}

// Ticker sends the time on C at regular intervals. Ticks are dropped while the receiver is behind.
type Ticker struct {
	C     <-chan Time
	alarm *alarm
}

// NewTicker returns a Ticker that ticks every d. It panics unless d is positive.
func NewTicker(d Duration) *Ticker {
	if d <= 0 {
		panic("non-positive interval for NewTicker")
	}
	a := &alarm{ticks: make(chan Time, 1), period: d}
	a.start(d)
	return &Ticker{a.ticks, a}
}

// Tick returns the channel of a Ticker that cannot be stopped, or nil unless d is positive.
func Tick(d Duration) <-chan Time {
	if d <= 0 {
		return nil
	}
	return NewTicker(d).C
}

// Stop ends the ticks. It does not close C, so a range over C goes on waiting.
func (t *Ticker) Stop() {
	if t.alarm != nil {
		t.alarm.stop()
	}
}

// Reset restarts the ticker with the interval d.
func (t *Ticker) Reset(d Duration) {
	if d <= 0 {
		panic("non-positive interval for Ticker.Reset")
	}
	if t.alarm == nil {
		panic("time: Reset called on uninitialized Ticker")
	}
	t.alarm.stop()
	t.alarm.period = d
	t.alarm.start(d)
}
