package sort

import "internal/order"

// IntSlice makes a []int an Interface, in ascending order.
type IntSlice []int

// Len returns the number of ints.
func (x IntSlice) Len() int { return len(x) }

// Less tells whether x[i] comes before x[j].
func (x IntSlice) Less(i, j int) bool { return x[i] < x[j] }

// Swap exchanges x[i] and x[j].
func (x IntSlice) Swap(i, j int) { x[i], x[j] = x[j], x[i] }

// Sort puts the ints in ascending order.
func (x IntSlice) Sort() { Ints(x) }

// Search is SearchInts on p.
func (p IntSlice) Search(x int) int { return SearchInts(p, x) }

// Ints sorts x in place, in ascending order.
func Ints(x []int) { order.Basic(x) }

// IntsAreSorted tells whether x is in ascending order.
func IntsAreSorted(x []int) bool { return IsSorted(IntSlice(x)) }

// SearchInts returns the position of x in the sorted slice a, or where it would be inserted.
func SearchInts(a []int, x int) int {
	return Search(len(a), func(i int) bool { return a[i] >= x })
}

// Float64Slice makes a []float64 an Interface, in ascending order, NaNs first.
type Float64Slice []float64

// Len returns the number of floats.
func (x Float64Slice) Len() int { return len(x) }

// Less tells whether x[i] comes before x[j].
func (x Float64Slice) Less(i, j int) bool { return x[i] < x[j] || x[i] != x[i] && x[j] == x[j] }

// Swap exchanges x[i] and x[j].
func (x Float64Slice) Swap(i, j int) { x[i], x[j] = x[j], x[i] }

// Sort puts the floats in ascending order.
func (x Float64Slice) Sort() { Float64s(x) }

// Search is SearchFloat64s on p.
func (p Float64Slice) Search(x float64) int { return SearchFloat64s(p, x) }

// Float64s sorts x in place, in ascending order, NaNs first.
func Float64s(x []float64) {
	if !order.Basic(x) {
		Sort(Float64Slice(x))
	}
}

// Float64sAreSorted tells whether x is in ascending order.
func Float64sAreSorted(x []float64) bool { return IsSorted(Float64Slice(x)) }

// SearchFloat64s returns the position of x in the sorted slice a, or where it would be inserted.
func SearchFloat64s(a []float64, x float64) int {
	return Search(len(a), func(i int) bool { return a[i] >= x })
}

// StringSlice makes a []string an Interface, in ascending order, byte by byte, so capitals come first.
type StringSlice []string

// Len returns the number of strings.
func (x StringSlice) Len() int { return len(x) }

// Less tells whether x[i] comes before x[j].
func (x StringSlice) Less(i, j int) bool { return x[i] < x[j] }

// Swap exchanges x[i] and x[j].
func (x StringSlice) Swap(i, j int) { x[i], x[j] = x[j], x[i] }

// Sort puts the strings in ascending order.
func (x StringSlice) Sort() { Strings(x) }

// Search is SearchStrings on p.
func (p StringSlice) Search(x string) int { return SearchStrings(p, x) }

// Strings sorts x in place, in ascending order, byte by byte, so capitals come first.
func Strings(x []string) { order.Basic(x) }

// StringsAreSorted tells whether x is in ascending order.
func StringsAreSorted(x []string) bool { return IsSorted(StringSlice(x)) }

// SearchStrings returns the position of x in the sorted slice a, or where it would be inserted.
func SearchStrings(a []string, x string) int {
	return Search(len(a), func(i int) bool { return a[i] >= x })
}
