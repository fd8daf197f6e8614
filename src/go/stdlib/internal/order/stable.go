package order

const firstRun = 20

// Stable sorts the first n elements, keeping equal ones in order. It merges in
// place by symmetric comparisons (Kim and Kutzner, 2004).
func Stable[S Sequence](s S, n int) {
	for lo := 0; lo < n; lo += firstRun {
		insertionSort(s, lo, min(lo+firstRun, n))
	}
	for run := firstRun; run < n; run *= 2 {
		for lo := 0; lo+run < n; lo += 2 * run {
			merge(s, lo, lo+run, min(lo+2*run, n))
		}
	}
}

// Bisect returns the first index from lo for which reached is true, or hi.
func Bisect(lo, hi int, reached func(int) bool) int {
	for lo < hi {
		if probe := lo + (hi-lo)/2; reached(probe) {
			hi = probe
		} else {
			lo = probe + 1
		}
	}
	return lo
}

// merge joins the sorted runs that meet at seam.
func merge[S Sequence](s S, lo, seam, hi int) {
	switch {
	case lo == seam || seam == hi:
	case seam-lo == 1:
		end := Bisect(seam, hi, func(i int) bool { return !s.Less(i, lo) })
		for i := seam; i < end; i++ {
			s.Swap(i-1, i)
		}
	case hi-seam == 1:
		place := Bisect(lo, seam, func(i int) bool { return s.Less(seam, i) })
		for i := seam; i > place; i-- {
			s.Swap(i, i-1)
		}
	default:
		centre := (lo + hi) / 2
		mirror := centre + seam
		from := lo
		if seam > centre {
			from = mirror - hi
		}
		start := Bisect(from, min(seam, centre), func(i int) bool { return s.Less(mirror-1-i, i) })
		rotate(s, start, seam, mirror-start)
		merge(s, lo, start, centre)
		merge(s, centre, mirror-start, hi)
	}
}

// rotate exchanges the blocks that meet at seam, by swapping the shorter one into its final place.
func rotate[S Sequence](s S, lo, seam, hi int) {
	for lo < seam && seam < hi {
		n := min(seam-lo, hi-seam)
		for i := range n {
			s.Swap(lo+i, hi-n+i)
		}
		if n == seam-lo {
			hi -= n
		} else {
			lo += n
		}
	}
}
