// Package iter defines the function types that a for-range loop can iterate over.
package iter

import "internal/sched"

// Seq is a sequence of values. It calls yield with each one, and must stop when yield returns false.
type Seq[V any] func(yield func(V) bool)

// Seq2 is a sequence of pairs, such as keys with values. It must stop when yield returns false.
type Seq2[K, V any] func(yield func(K, V) bool)

// Pull turns seq around: each call of next returns one more value, or false at the end.
// Call stop if you do not read to the end.
func Pull[V any](seq Seq[V]) (next func() (V, bool), stop func()) {
	var latest V
	c := &coroutine{name: "iter.Pull"}
	c.start(func() {
		seq(func(v V) bool {
			latest = v
			return c.yield()
		})
	})
	next = func() (v V, ok bool) {
		if !c.next() {
			return v, false
		}
		return latest, true
	}
	return next, c.stop
}

// Pull2 is Pull for a sequence of pairs.
func Pull2[K, V any](seq Seq2[K, V]) (next func() (K, V, bool), stop func()) {
	var key K
	var value V
	c := &coroutine{name: "iter.Pull2"}
	c.start(func() {
		seq(func(k K, v V) bool {
			key, value = k, v
			return c.yield()
		})
	})
	next = func() (k K, v V, ok bool) {
		if !c.next() {
			return k, v, false
		}
		return key, value, true
	}
	return next, c.stop
}

// A coroutine is a goroutine that runs only while the one that resumed it waits.
type coroutine struct {
	name     string
	asleep   *sched.G // the side whose turn it is not, once it has parked
	itsTurn  bool
	stopping bool
	ended    bool
	exited   bool // by runtime.Goexit
	panicked any
}

func (c *coroutine) start(body func()) {
	go func() {
		returned := false
		defer func() {
			if !returned {
				c.panicked = recover()
				c.exited = c.panicked == nil
			}
			c.ended = true
			c.pass()
		}()
		c.await(true)
		if !c.stopping {
			body()
		}
		returned = true
	}()
}

// pass gives the turn to the other side.
func (c *coroutine) pass() {
	sched.Release(c)
	c.itsTurn = !c.itsTurn
	if other := c.asleep; other != nil {
		c.asleep = nil
		sched.Ready(other)
	}
}

func (c *coroutine) await(itsTurn bool) {
	if c.itsTurn != itsTurn {
		c.asleep = sched.Current()
		sched.Park("coroutine", c)
	}
	sched.Acquire(c)
}

func (c *coroutine) yield() bool {
	if c.stopping || c.ended {
		return false
	}
	if !c.itsTurn {
		panic(c.name + ": yield called again before next")
	}
	c.pass()
	c.await(true)
	return !c.stopping
}

// resume lets the coroutine run until it yields or ends. However it ends, so does the caller.
func (c *coroutine) resume() {
	c.pass()
	c.await(false)
	if c.panicked != nil {
		panic(c.panicked)
	}
	if c.exited {
		sched.Goexit()
	}
}

func (c *coroutine) next() bool {
	if c.stopping || c.ended {
		return false
	}
	if c.itsTurn {
		panic(c.name + ": next called again before yield")
	}
	c.resume()
	return !c.ended
}

func (c *coroutine) stop() {
	if c.stopping || c.ended {
		return
	}
	c.stopping = true
	c.resume()
}
