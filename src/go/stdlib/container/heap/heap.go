// Package heap keeps a collection as a binary heap, with its least element at index 0.
// That makes a priority queue. Call heap.Push and heap.Pop, not the methods of those names.
package heap

import "sort"

// Interface is a collection that this package can keep as a heap.
type Interface interface {
	sort.Interface
	// Push adds x at the end.
	Push(x any)
	// Pop removes the last element and returns it.
	Pop() any
}

// Init arranges the elements of h as a heap.
func Init(h Interface) {
	size := h.Len()
	for parents := size / 2; parents > 0; parents-- {
		lower(h, parents-1, size)
	}
}

// Push adds x to the heap, in logarithmic time.
func Push(h Interface, x any) {
	h.Push(x)
	raise(h, h.Len()-1)
}

// Pop removes the least element and returns it, in logarithmic time.
func Pop(h Interface) any {
	last := h.Len() - 1
	h.Swap(0, last)
	lower(h, 0, last)
	return h.Pop()
}

// Remove takes out the element at index i and returns it.
func Remove(h Interface, i int) any {
	if last := h.Len() - 1; i != last {
		h.Swap(i, last)
		settle(h, i, last)
	}
	return h.Pop()
}

// Fix restores the heap after the element at index i has changed.
func Fix(h Interface, i int) { settle(h, i, h.Len()) }

func settle(h Interface, at, size int) {
	if lower(h, at, size) == at {
		raise(h, at)
	}
}

func raise(h Interface, at int) {
	for parent := (at - 1) / 2; parent != at && h.Less(at, parent); parent = (at - 1) / 2 {
		h.Swap(parent, at)
		at = parent
	}
}

// lower moves an element down past its lesser children, and returns where it stopped.
func lower(h Interface, at, size int) int {
	for child := 2*at + 1; 0 < child && child < size; child = 2*at + 1 {
		if child+1 < size && h.Less(child+1, child) {
			child++
		}
		if !h.Less(child, at) {
			break
		}
		h.Swap(at, child)
		at = child
	}
	return at
}
