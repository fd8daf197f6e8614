package sync

import "internal/sched"

// Map is like a map[any]any that many goroutines may use at once. The zero value is empty and ready.
type Map struct {
	_     noCopy
	cells map[any]*cell
}

// Load returns the value for key, and whether there is one.
func (m *Map) Load(key any) (value any, ok bool) {
	if c := m.cells[key]; c != nil {
		return c.observe(), true
	}
	// Finding nothing may be the effect of a Delete, which released m.
	sched.Acquire(m)
	return nil, false
}

// Store sets the value for key.
func (m *Map) Store(key, value any) { m.Swap(key, value) }

// Swap sets the value for key and returns the one before, if there was one.
func (m *Map) Swap(key, value any) (previous any, loaded bool) {
	previous, loaded = m.Load(key)
	if m.cells == nil {
		m.cells = map[any]*cell{}
	}
	m.cells[key] = publish(value)
	return previous, loaded
}

// LoadOrStore returns the value for key and true, or else stores value and returns it with false.
func (m *Map) LoadOrStore(key, value any) (actual any, loaded bool) {
	if actual, loaded = m.Load(key); loaded {
		return actual, true
	}
	m.Store(key, value)
	return value, false
}

// LoadAndDelete removes key and returns the value that it had, if any.
func (m *Map) LoadAndDelete(key any) (value any, loaded bool) {
	if value, loaded = m.Load(key); loaded {
		delete(m.cells, key)
		sched.Release(m)
	}
	return value, loaded
}

// Delete removes key.
func (m *Map) Delete(key any) { m.LoadAndDelete(key) }

// Clear removes every key.
func (m *Map) Clear() {
	clear(m.cells)
	sched.Release(m)
}

func (m *Map) holds(key, want any) bool {
	value, ok := m.Load(key)
	return ok && value == want
}

// CompareAndSwap stores new for key if its value equals old, and reports whether it did.
func (m *Map) CompareAndSwap(key, old, new any) (swapped bool) {
	if swapped = m.holds(key, old); swapped {
		m.Store(key, new)
	}
	return swapped
}

// CompareAndDelete removes key if its value equals old, and reports whether it did.
func (m *Map) CompareAndDelete(key, old any) (deleted bool) {
	if deleted = m.holds(key, old); deleted {
		m.Delete(key)
	}
	return deleted
}

// Range calls f for each key and value, in no fixed order, until f returns false.
func (m *Map) Range(f func(key, value any) bool) {
	for key, c := range m.cells {
		if !f(key, c.observe()) {
			return
		}
	}
}
