// Package ring is a circular list.
package ring

// Ring is one element of a circle, and stands for the whole of it. A nil *Ring is
// empty, and a zero Ring is a circle of one.
type Ring struct {
	next, prev *Ring
	// Value is what the element holds.
	Value any
}

// New returns a circle of n elements, whose values are nil.
func New(n int) *Ring {
	var first *Ring
	for range n {
		added := &Ring{}
		added.Link(first)
		first = added
	}
	return first
}

// Next returns the following element.
func (r *Ring) Next() *Ring {
	if r.next == nil {
		return r
	}
	return r.next
}

// Prev returns the preceding element.
func (r *Ring) Prev() *Ring {
	if r.prev == nil {
		return r
	}
	return r.prev
}

// Move returns the element n steps forward, or backward if n is negative.
func (r *Ring) Move(n int) *Ring {
	for range n {
		r = r.Next()
	}
	for range -n {
		r = r.Prev()
	}
	return r
}

// Link makes s follow r, and returns what followed r before. That joins two circles
// into one, or cuts the elements between r and s out of their common circle.
func (r *Ring) Link(s *Ring) *Ring {
	afterR := r.Next()
	if s != nil {
		beforeS := s.Prev()
		r.next, s.prev = s, r
		beforeS.next, afterR.prev = afterR, beforeS
	}
	return afterR
}

// Unlink cuts out the n elements after r, and returns them as a circle of their own.
func (r *Ring) Unlink(n int) *Ring {
	if n > 0 {
		return r.Link(r.Move(n).Next())
	}
	return nil
}

// Do calls f with each value, once around from r.
func (r *Ring) Do(f func(any)) {
	for at := r; at != nil; {
		f(at.Value)
		if at = at.Next(); at == r {
			break
		}
	}
}

// Len counts the elements, by going around.
func (r *Ring) Len() int {
	count := 0
	r.Do(func(any) { count++ })
	return count
}
