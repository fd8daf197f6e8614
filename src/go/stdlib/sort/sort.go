// Package sort sorts and searches slices and other collections. For slices, package slices is simpler.
package sort

import "internal/order"

// Interface is a collection that Sort can put in order.
type Interface interface {
	// Len returns the number of elements.
	Len() int
	// Less tells whether element i must come before element j. It is false for a tie.
	Less(i, j int) bool
	// Swap exchanges elements i and j.
	Swap(i, j int)
}

// Sort puts data in the order that its Less method describes. Ties may be reordered.
func Sort(data Interface) { order.Unstable[order.Sequence](data, data.Len()) }

// Stable is Sort, but ties keep the order that they had.
func Stable(data Interface) { order.Stable[order.Sequence](data, data.Len()) }

// IsSorted tells whether data is in the order that its Less method describes.
func IsSorted(data Interface) bool { return ascends(data.Len(), data.Less) }

func ascends(n int, less func(i, j int) bool) bool {
	for n > 1 && !less(n-1, n-2) {
		n--
	}
	return n <= 1
}

type reverse struct{ Interface }

func (r reverse) Less(i, j int) bool { return r.Interface.Less(j, i) }

// Reverse returns data with its order turned around. It moves nothing by itself: pass the result to Sort.
func Reverse(data Interface) Interface { return &reverse{data} }

// anySlice is a slice whose element type is known only at run time.
type anySlice struct {
	slice any
	less  func(i, j int) bool
}

func (s *anySlice) Less(i, j int) bool { return s.less(i, j) }
func (s *anySlice) Swap(i, j int)      { swapElements(s.slice, i, j) }

func swapElements(slice any, i, j int)

// describe returns the kind of x as package reflect names it, and its length if it is a slice.
func describe(x any) (kind string, length int)

// kindError is what sorting something other than a slice panics with.
type kindError struct{ kind string }

func (e *kindError) Error() string { return "reflect: call of Swapper on " + e.kind + " Value" }

func sliceLength(x any) int {
	kind, length := describe(x)
	if kind != "slice" {
		panic(&kindError{kind})
	}
	return length
}

// Slice sorts the slice x in place; less tells whether x[i] must come before x[j].
// Ties may be reordered. It panics if x is not a slice.
func Slice(x any, less func(i, j int) bool) { order.Unstable(&anySlice{x, less}, sliceLength(x)) }

// SliceStable is Slice, but ties keep the order that they had.
func SliceStable(x any, less func(i, j int) bool) { order.Stable(&anySlice{x, less}, sliceLength(x)) }

// SliceIsSorted tells whether the slice x is in the order that less describes.
func SliceIsSorted(x any, less func(i, j int) bool) bool { return ascends(sliceLength(x), less) }

// Search returns the first index below n for which f is true, or n if there is none.
// It bisects, so f must be false up to some point and true from there on.
func Search(n int, f func(int) bool) int { return order.Bisect(0, n, f) }

// Find bisects for the first index below n at which cmp is not positive, or returns n,
// and tells whether cmp is 0 there. The function compares the target to element i.
func Find(n int, cmp func(int) int) (i int, found bool) {
	i = Search(n, func(i int) bool { return cmp(i) <= 0 })
	return i, i < n && cmp(i) == 0
}
