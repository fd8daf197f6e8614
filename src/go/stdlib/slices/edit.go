package slices

// Clone returns a shallow copy of s with an array of its own. The clone of a nil slice is nil.
func Clone[S ~[]E, E any](s S) S {
	if s == nil {
		return nil
	}
	return append(make(S, 0), s...)
}

// Clip drops the spare capacity of s, so that the next append has to copy.
func Clip[S ~[]E, E any](s S) S { return s[:len(s):len(s)] }

// Grow returns s with room for n more elements, copying it if need be. It panics if n is negative.
func Grow[S ~[]E, E any](s S, n int) S {
	if n < 0 {
		panic("cannot be negative")
	}
	missing := len(s) + n - cap(s)
	if missing <= 0 {
		return s
	}
	return append(s[:cap(s)], make(S, missing)...)[:len(s)]
}

// Concat returns a new slice with the elements of all the given ones.
func Concat[S ~[]E, E any](slices ...S) S {
	var joined S
	total := 0
	for i := range slices {
		total += len(slices[i])
	}
	joined = Grow(joined, total)
	for i := range slices {
		joined = append(joined, slices[i]...)
	}
	return joined
}

// Repeat returns a new slice that holds the elements of x count times over.
func Repeat[S ~[]E, E any](x S, count int) S {
	if count < 0 {
		panic("cannot be negative")
	}
	if len(x) > 0 && count > (1<<63-1)/len(x) {
		panic("the result of (len(x) * count) overflows")
	}
	repeated := make(S, len(x)*count)
	for at := 0; at < len(repeated); at += len(x) {
		copy(repeated[at:], x)
	}
	return repeated
}

// Reverse turns s around, in place.
func Reverse[S ~[]E, E any](s S) {
	for front := range len(s) / 2 {
		back := len(s) - 1 - front
		s[front], s[back] = s[back], s[front]
	}
}

// shorten zeroes the elements from length on, so that they keep nothing alive, and cuts them off.
func shorten[S ~[]E, E any](s S, length int) S {
	clear(s[length:])
	return s[:length]
}

// splice puts v in the place of s[i:j], within the array of s where that is large enough.
func splice[S ~[]E, E any](s S, i, j int, v []E) S {
	tail := s[j:]
	length := i + len(v) + len(tail)
	if length <= len(s) {
		copy(s[i:], v)
		copy(s[i+len(v):], tail)
		return shorten(s, length)
	}
	var longer S
	if length <= cap(s) {
		longer = s[:length]
		v = Clone(v) // it may be part of the tail, which is about to move
	} else {
		longer = append(s[:i], make(S, length-i)...)
	}
	copy(longer[i+len(v):], tail)
	copy(longer[i:], v)
	return longer
}

// Insert puts the values into s at position i and returns the longer slice. Use the
// result: it may or may not share the array of s.
func Insert[S ~[]E, E any](s S, i int, v ...E) S { return splice(s, i, i, v) }

// Replace puts the values in the place of s[i:j] and returns the changed slice.
func Replace[S ~[]E, E any](s S, i, j int, v ...E) S {
	_ = s[i:j] // for the panic that names both bounds
	return splice(s, i, j, v)
}

// Delete removes s[i:j] in place and returns the shorter slice. The elements left
// over at the end of s are zeroed, so use only the result.
func Delete[S ~[]E, E any](s S, i, j int) S {
	gone := s[i:j:len(s)]
	copy(s[i:], s[j:])
	return shorten(s, len(s)-len(gone))
}

// DeleteFunc removes in place the elements that del accepts, and returns the shorter
// slice. The elements left over at the end of s are zeroed.
func DeleteFunc[S ~[]E, E any](s S, del func(E) bool) S {
	kept := 0
	for i := range s {
		if !del(s[i]) {
			s[kept] = s[i]
			kept++
		}
	}
	return shorten(s, kept)
}

// Compact reduces each run of equal neighbours to one element, in place, and returns
// the shorter slice. Sort first to remove all duplicates.
func Compact[S ~[]E, E comparable](s S) S {
	return CompactFunc(s, func(a, b E) bool { return a == b })
}

// CompactFunc is Compact with eq deciding which neighbours are equal. The first of each run stays.
func CompactFunc[S ~[]E, E any](s S, eq func(E, E) bool) S {
	kept := min(len(s), 1)
	for i := 1; i < len(s); i++ {
		if !eq(s[i], s[i-1]) {
			s[kept] = s[i]
			kept++
		}
	}
	return shorten(s, kept)
}
