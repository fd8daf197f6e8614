package main

import (
	"fmt"
	"sort"
)

func mergeSort(s []int) []int {
	if len(s) < 2 {
		return s
	}
	left, right := mergeSort(s[:len(s)/2]), mergeSort(s[len(s)/2:])
	merged := make([]int, 0, len(s))
	for len(left) > 0 && len(right) > 0 {
		if left[0] <= right[0] {
			merged, left = append(merged, left[0]), left[1:]
		} else {
			merged, right = append(merged, right[0]), right[1:]
		}
	}
	return append(append(merged, left...), right...)
}

type person struct{ id, age int }

func main() {
	numbers := make([]int, 300_000)
	people := make([]person, 150_000)
	x := uint32(7)
	for i := range numbers {
		x ^= x << 13
		x ^= x >> 17
		x ^= x << 5
		numbers[i] = int(x % 1_000_000)
		people[i/2] = person{i, numbers[i]}
	}
	merged := mergeSort(numbers)
	sort.Ints(numbers)
	sort.Slice(people, func(i, j int) bool { return people[i].age < people[j].age })
	fmt.Println(merged[1000], numbers[1000], people[1000].age)
}
