package sync

import "internal/sched"

// Pool keeps spare values for reuse, to save allocations. It may drop any of them at any time.
type Pool struct {
	noCopy noCopy

	// With one processor Go returns the first value that was put, then the others, newest first.
	first  *cell
	others []*cell

	// New makes a value when the pool is empty. It may be nil.
	New func() any
}

// A cell gives a stored value an identity, so that only its own writer is ordered before its reader.
type cell struct{ value any }

func publish(value any) *cell {
	c := &cell{value}
	sched.Release(c)
	return c
}

func (c *cell) observe() any {
	sched.Acquire(c)
	return c.value
}

// Put offers x for reuse.
func (p *Pool) Put(x any) {
	switch {
	case x == nil:
	case p.first == nil:
		p.first = publish(x)
	default:
		p.others = append(p.others, publish(x))
	}
}

// Get takes a value out of the pool. If there is none it returns p.New(), or nil.
func (p *Pool) Get() any {
	if c := p.first; c != nil {
		p.first = nil
		return c.observe()
	}
	if last := len(p.others) - 1; last >= 0 {
		c := p.others[last]
		p.others = p.others[:last]
		return c.observe()
	}
	if p.New == nil {
		return nil
	}
	return p.New()
}
