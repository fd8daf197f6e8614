// Package maps has generic functions for maps of any type.
package maps

import "iter"

// All returns an iterator over the keys and values of m, in no fixed order.
func All[Map ~map[K]V, K comparable, V any](m Map) iter.Seq2[K, V] {
	return func(yield func(K, V) bool) {
		for key, value := range m {
			if !yield(key, value) {
				break
			}
		}
	}
}

// Keys returns an iterator, not a slice, over the keys of m, in no fixed order.
// For a sorted slice, use slices.Sorted(maps.Keys(m)).
func Keys[Map ~map[K]V, K comparable, V any](m Map) iter.Seq[K] {
	return func(yield func(K) bool) {
		for key := range m {
			if !yield(key) {
				break
			}
		}
	}
}

// Values returns an iterator over the values of m, in no fixed order.
func Values[Map ~map[K]V, K comparable, V any](m Map) iter.Seq[V] {
	return func(yield func(V) bool) {
		for _, value := range m {
			if !yield(value) {
				break
			}
		}
	}
}

// Insert stores each pair from seq in m, replacing the values of keys already there.
func Insert[Map ~map[K]V, K comparable, V any](m Map, seq iter.Seq2[K, V]) {
	for key, value := range seq {
		m[key] = value
	}
}

// Collect gathers the pairs from seq in a new map.
func Collect[K comparable, V any](seq iter.Seq2[K, V]) map[K]V {
	pairs := map[K]V{}
	Insert(pairs, seq)
	return pairs
}

// Clone returns a shallow copy of m: values that are pointers, slices or maps are
// still shared. The clone of a nil map is nil.
func Clone[M ~map[K]V, K comparable, V any](m M) M {
	var clone M
	if m != nil {
		clone = make(M, len(m))
		Copy(clone, m)
	}
	return clone
}

// Copy stores each entry of src in dst, replacing the values of keys already there.
func Copy[M1 ~map[K]V, M2 ~map[K]V, K comparable, V any](dst M1, src M2) {
	for key, value := range src {
		dst[key] = value
	}
}

// DeleteFunc removes the entries of m for which del returns true.
func DeleteFunc[M ~map[K]V, K comparable, V any](m M, del func(K, V) bool) {
	for key, value := range m {
		if del(key, value) {
			delete(m, key)
		}
	}
}

// Equal tells whether two maps have the same keys, with values that are ==.
func Equal[M1, M2 ~map[K]V, K, V comparable](m1 M1, m2 M2) bool {
	return EqualFunc(m1, m2, func(a, b V) bool { return a == b })
}

// EqualFunc tells whether two maps have the same keys, with values that eq accepts.
func EqualFunc[M1 ~map[K]V1, M2 ~map[K]V2, K comparable, V1, V2 any](m1 M1, m2 M2, eq func(V1, V2) bool) bool {
	if len(m1) != len(m2) {
		return false
	}
	for key, mine := range m1 {
		theirs, present := m2[key]
		if !present || !eq(mine, theirs) {
			return false
		}
	}
	return true
}
