// Package order holds the sorting algorithms behind packages sort and slices.
//
// A program can see which algorithm runs, through the order of equal elements and
// the calls to its less function. So these are the published ones that Go names,
// tuned to give the same sequence of comparisons.
package order

// Sequence is something whose elements can be compared and exchanged by index.
type Sequence interface {
	Less(i, j int) bool
	Swap(i, j int)
}

const (
	smallRange  = 12 // at most this long: insertion sort
	longRange   = 50 // at least this long: nine pivot samples, and repairs of near order
	mostRepairs = 5
)

// Unstable sorts the first n elements with pattern-defeating quicksort (Peters, 2021).
func Unstable[S Sequence](s S, n int) { quick(s, 0, n, bitLength(n)) }

func bitLength(n int) (length int) {
	for ; n > 0; n /= 2 {
		length++
	}
	return length
}

// quick turns to heapsort once it has met `patience` lopsided splits.
func quick[S Sequence](s S, lo, hi, patience int) {
	lopsided, moved := false, false
	for hi-lo > smallRange {
		if patience == 0 {
			heapSort(s, lo, hi)
			return
		}
		if lopsided {
			scatter(s, lo, hi)
			patience--
		}
		pivot, inversions := samplePivot(s, lo, hi)
		if inversions == 12 { // all three comparisons of all four medians: the range descends
			for i, j := lo, hi-1; i < j; i, j = i+1, j-1 {
				s.Swap(i, j)
			}
			pivot, inversions = lo+hi-1-pivot, 0
		}
		if inversions == 0 && !lopsided && !moved && repair(s, lo, hi) {
			return
		}
		// The element before the range is no greater than any in it, so such a pivot is the minimum.
		if lo > 0 && !s.Less(lo-1, pivot) {
			s.Swap(lo, pivot)
			lo, _ = split(s, lo, hi, true)
			continue
		}
		s.Swap(lo, pivot)
		var upper int
		upper, moved = split(s, lo, hi, false)
		middle := upper - 1
		s.Swap(middle, lo)
		lopsided = min(middle-lo, hi-middle) < (hi-lo)/8
		// Recursing on the shorter side keeps the stack shallow.
		if middle-lo < hi-middle {
			quick(s, lo, middle, patience)
			lo = upper
		} else {
			quick(s, upper, hi, patience)
			hi = middle
		}
	}
	insertionSort(s, lo, hi)
}

// split divides the range around the pivot at lo and returns where the upper part starts.
func split[S Sequence](s S, lo, hi int, equalsBelow bool) (upper int, moved bool) {
	left, right := lo+1, hi-1
	for {
		for left <= right && below(s, left, lo, equalsBelow) {
			left++
		}
		for left <= right && !below(s, right, lo, equalsBelow) {
			right--
		}
		if left > right {
			return left, moved
		}
		s.Swap(left, right)
		left, right, moved = left+1, right-1, true
	}
}

func below[S Sequence](s S, i, pivot int, orEqual bool) bool {
	if orEqual {
		return !s.Less(pivot, i)
	}
	return s.Less(i, pivot)
}

// samplePivot returns the median of the quartiles, and how many of the comparisons were out of order.
func samplePivot[S Sequence](s S, lo, hi int) (pivot, inversions int) {
	median := func(a, b, c int) int {
		if s.Less(b, a) {
			a, b = b, a
			inversions++
		}
		if s.Less(c, b) {
			b = c
			inversions++
		}
		if s.Less(b, a) {
			b = a
			inversions++
		}
		return b
	}
	quarter := (hi - lo) / 4
	a, b, c := lo+quarter, lo+2*quarter, lo+3*quarter
	if hi-lo >= longRange {
		a, b, c = median(a-1, a, a+1), median(b-1, b, b+1), median(c-1, c, c+1)
	}
	pivot = median(a, b, c)
	return pivot, inversions
}

// repair mends a few misplaced neighbours, and tells whether that left the range sorted.
func repair[S Sequence](s S, lo, hi int) bool {
	at := lo + 1
	for range mostRepairs {
		for at < hi && !s.Less(at, at-1) {
			at++
		}
		if at == hi || hi-lo < longRange {
			return at == hi
		}
		s.Swap(at, at-1)
		if at-1 > lo {
			sink(s, 0, at-1)
		}
		for i := at + 1; i < hi && s.Less(i, i-1); i++ {
			s.Swap(i, i-1)
		}
	}
	return false
}

// scatter exchanges the three middle elements with ones that a xorshift generator picks.
func scatter[S Sequence](s S, lo, hi int) {
	n := hi - lo
	mask := uint64(1)<<bitLength(n) - 1
	noise := uint64(n)
	for offset := -1; offset <= 1; offset++ {
		noise ^= noise << 13
		noise ^= noise >> 7
		noise ^= noise << 17
		s.Swap(lo+n/4*2+offset, lo+int(noise&mask)%n)
	}
}

// sink moves the element at i down to its place, but not below lo.
func sink[S Sequence](s S, lo, i int) {
	for ; i > lo && s.Less(i, i-1); i-- {
		s.Swap(i, i-1)
	}
}

func insertionSort[S Sequence](s S, lo, hi int) {
	for i := lo + 1; i < hi; i++ {
		sink(s, lo, i)
	}
}

func heapSort[S Sequence](s S, lo, hi int) {
	settle := func(parent, end int) {
		for child := 2*parent - lo + 1; child < end; child = 2*parent - lo + 1 {
			if child+1 < end && s.Less(child, child+1) {
				child++
			}
			if !s.Less(parent, child) {
				break
			}
			s.Swap(parent, child)
			parent = child
		}
	}
	for parent := lo + (hi-lo-1)/2; parent >= lo; parent-- {
		settle(parent, hi)
	}
	for end := hi - 1; end >= lo; end-- {
		s.Swap(lo, end)
		settle(lo, end)
	}
}
