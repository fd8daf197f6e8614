package main

import (
	"fmt"
	"slices"
	"sort"
)

func quicksort(s []int) {
	if len(s) < 2 {
		return
	}
	at := 0
	for i := range s[:len(s)-1] {
		if s[i] < s[len(s)-1] {
			s[i], s[at] = s[at], s[i]
			at++
		}
	}
	s[at], s[len(s)-1] = s[len(s)-1], s[at]
	quicksort(s[:at])
	quicksort(s[at+1:])
}

func main() {
	s := make([]int, 12)
	for i := range s {
		s[i] = (i*37 + 11) % 23
	}
	quicksort(s)
	fmt.Println(s, sort.SearchInts(s, 11))
	fmt.Println(slices.BinarySearch(s, 100))
}
