package slices

import (
	"cmp"
	"internal/order"
	"iter"
)

// compared is a slice under the order that a comparison function gives.
type compared[E any] struct {
	items   []E
	compare func(a, b E) int
}

func (c *compared[E]) Less(i, j int) bool { return c.compare(c.items[i], c.items[j]) < 0 }
func (c *compared[E]) Swap(i, j int)      { c.items[i], c.items[j] = c.items[j], c.items[i] }

// Sort puts x in ascending order, in place. NaNs come first.
func Sort[S ~[]E, E cmp.Ordered](x S) {
	if !order.Basic(x) {
		SortFunc(x, cmp.Compare[E])
	}
}

// SortFunc sorts x in place. The function returns a negative number when a goes
// before b, a positive one when it goes after, and 0 for a tie; ties may be reordered.
func SortFunc[S ~[]E, E any](x S, cmp func(a, b E) int) {
	order.Unstable(&compared[E]{x, cmp}, len(x))
}

// SortStableFunc is SortFunc, but ties keep the order that they had.
func SortStableFunc[S ~[]E, E any](x S, cmp func(a, b E) int) {
	order.Stable(&compared[E]{x, cmp}, len(x))
}

// Sorted gathers the values of seq in a new slice, in ascending order.
func Sorted[E cmp.Ordered](seq iter.Seq[E]) []E {
	values := Collect(seq)
	Sort(values)
	return values
}

// SortedFunc gathers the values of seq in a new slice and sorts it as SortFunc does.
func SortedFunc[E any](seq iter.Seq[E], cmp func(E, E) int) []E {
	values := Collect(seq)
	SortFunc(values, cmp)
	return values
}

// SortedStableFunc is SortedFunc, but ties keep the order in which they came.
func SortedStableFunc[E any](seq iter.Seq[E], cmp func(E, E) int) []E {
	values := Collect(seq)
	SortStableFunc(values, cmp)
	return values
}

// IsSorted tells whether x is in ascending order.
func IsSorted[S ~[]E, E cmp.Ordered](x S) bool { return IsSortedFunc(x, cmp.Compare[E]) }

// IsSortedFunc tells whether x is in the order that cmp describes.
func IsSortedFunc[S ~[]E, E any](x S, cmp func(a, b E) int) bool {
	unchecked := len(x) - 1
	for unchecked > 0 && cmp(x[unchecked], x[unchecked-1]) >= 0 {
		unchecked--
	}
	return unchecked <= 0
}

func needElement(function string, length int) {
	if length == 0 {
		panic("slices." + function + ": empty list")
	}
}

// Min returns the smallest element, or NaN if there is one. It panics if x is empty.
func Min[S ~[]E, E cmp.Ordered](x S) E {
	needElement("Min", len(x))
	best := x[0]
	for _, item := range x {
		best = min(best, item)
	}
	return best
}

// Max returns the largest element, or NaN if there is one. It panics if x is empty.
func Max[S ~[]E, E cmp.Ordered](x S) E {
	needElement("Max", len(x))
	best := x[0]
	for _, item := range x {
		best = max(best, item)
	}
	return best
}

// MinFunc returns the first of the smallest elements according to cmp. It panics if x is empty.
func MinFunc[S ~[]E, E any](x S, cmp func(a, b E) int) E {
	needElement("MinFunc", len(x))
	best := x[0]
	for _, item := range x[1:] {
		if cmp(item, best) < 0 {
			best = item
		}
	}
	return best
}

// MaxFunc returns the first of the largest elements according to cmp. It panics if x is empty.
func MaxFunc[S ~[]E, E any](x S, cmp func(a, b E) int) E {
	needElement("MaxFunc", len(x))
	best := x[0]
	for _, item := range x[1:] {
		if cmp(item, best) > 0 {
			best = item
		}
	}
	return best
}

// BinarySearch returns the first position of target in the sorted slice x, or where
// it would be inserted, and whether it is there.
func BinarySearch[S ~[]E, E cmp.Ordered](x S, target E) (int, bool) {
	return BinarySearchFunc(x, target, cmp.Compare[E])
}

// BinarySearchFunc is BinarySearch with a function that compares an element to the target.
func BinarySearchFunc[S ~[]E, E, T any](x S, target T, cmp func(E, T) int) (int, bool) {
	at := order.Bisect(0, len(x), func(i int) bool { return cmp(x[i], target) >= 0 })
	return at, at < len(x) && cmp(x[at], target) == 0
}
