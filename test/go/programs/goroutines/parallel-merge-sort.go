package main

import (
	"fmt"
	"slices"
)

func mergeSort(s []int) []int {
	if len(s) < 2 {
		return s
	}
	half := make(chan []int)
	go func() { half <- mergeSort(s[:len(s)/2]) }()
	right := mergeSort(s[len(s)/2:])
	left := <-half
	var out []int
	for len(left) > 0 && len(right) > 0 {
		if left[0] <= right[0] {
			out, left = append(out, left[0]), left[1:]
		} else {
			out, right = append(out, right[0]), right[1:]
		}
	}
	return slices.Concat(out, left, right)
}

func main() {
	fmt.Println(mergeSort([]int{9, 4, 7, 1, 8, 2, 2, 6, 0}))
}
