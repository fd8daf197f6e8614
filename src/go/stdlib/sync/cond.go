package sync

import "internal/sched"

// Cond is a place where goroutines wait until another says that a condition may have changed.
type Cond struct {
	noCopy noCopy

	// L is held while the condition is read or changed.
	L Locker

	home *Cond
	line []*ticket
}

// A ticket is taken before L is unlocked, since a signal may come before its holder has parked.
type ticket struct {
	parked   *sched.G
	signaled bool
}

func (t *ticket) signal() {
	t.signaled = true
	if t.parked != nil {
		sched.Ready(t.parked)
	}
}

// NewCond returns a Cond that uses the lock l.
func NewCond(l Locker) *Cond { return &Cond{L: l} }

func (c *Cond) refuseCopy() {
	if c.home == nil {
		c.home = c
	}
	if c.home != c {
		panic("sync.Cond is copied")
	}
}

// Wait unlocks c.L, waits for Signal or Broadcast, and locks c.L again. Call it in a loop that tests the condition.
func (c *Cond) Wait() {
	c.refuseCopy()
	t := new(ticket)
	c.line = append(c.line, t)
	c.L.Unlock()
	if !t.signaled {
		t.parked = sched.Current()
		sched.Park("sync.Cond.Wait", c)
	}
	c.L.Lock()
}

// Signal wakes one waiting goroutine, if there is one.
func (c *Cond) Signal() {
	c.refuseCopy()
	if len(c.line) > 0 {
		c.line[0].signal()
		c.line = c.line[1:]
	}
}

// Broadcast wakes every waiting goroutine.
func (c *Cond) Broadcast() {
	c.refuseCopy()
	for _, t := range c.line {
		t.signal()
	}
	c.line = nil
}
