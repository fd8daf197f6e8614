// Package slices has generic functions for slices of any type.
package slices

import "cmp"

// Equal tells whether two slices have equal elements in the same order. A nil slice equals an empty one.
func Equal[S ~[]E, E comparable](s1, s2 S) bool {
	same := len(s1) == len(s2)
	for i := 0; same && i < len(s1); i++ {
		same = s1[i] == s2[i]
	}
	return same
}

// EqualFunc tells whether two slices are equally long and eq accepts each pair of elements.
func EqualFunc[S1 ~[]E1, S2 ~[]E2, E1, E2 any](s1 S1, s2 S2, eq func(E1, E2) bool) bool {
	same := len(s1) == len(s2)
	for i := 0; same && i < len(s1); i++ {
		same = eq(s1[i], s2[i])
	}
	return same
}

// Compare orders two slices as a dictionary orders words, and returns -1, 0 or +1.
func Compare[S ~[]E, E cmp.Ordered](s1, s2 S) int { return CompareFunc(s1, s2, cmp.Compare[E]) }

// CompareFunc returns the first result of cmp that is not 0. Failing that, the shorter slice comes first.
func CompareFunc[S1 ~[]E1, S2 ~[]E2, E1, E2 any](s1 S1, s2 S2, cmp func(E1, E2) int) int {
	for i := range min(len(s1), len(s2)) {
		if verdict := cmp(s1[i], s2[i]); verdict != 0 {
			return verdict
		}
	}
	return max(-1, min(len(s1)-len(s2), 1))
}

// Index returns the position of the first v in s, or -1.
func Index[S ~[]E, E comparable](s S, v E) int {
	for at := 0; at < len(s); at++ {
		if s[at] == v {
			return at
		}
	}
	return -1
}

// IndexFunc returns the position of the first element that f accepts, or -1.
func IndexFunc[S ~[]E, E any](s S, f func(E) bool) int {
	for at := 0; at < len(s); at++ {
		if f(s[at]) {
			return at
		}
	}
	return -1
}

// Contains tells whether v is among the elements of s.
func Contains[S ~[]E, E comparable](s S, v E) bool { return Index(s, v) != -1 }

// ContainsFunc tells whether f accepts any element of s.
func ContainsFunc[S ~[]E, E any](s S, f func(E) bool) bool { return IndexFunc(s, f) != -1 }
