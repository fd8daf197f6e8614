// What each editing function of slices returns, and what it leaves in the original array.
// include: ../seeded.shared.go
package main

import (
	"fmt"
	"maps"
	"slices"
)

func edit(name string, change func(s []int, i, j int) []int) {
	check(name, 120, func() string {
		array := make([]int, random.Intn(9))
		for i := range array {
			array[i] = 1 + random.Intn(4)
		}
		s := array[:random.Intn(len(array)+1)]
		i := random.Intn(len(s)+3) - 1
		changed := change(s, i, i+random.Intn(4))
		return show(changed, cap(changed), changed == nil, array)
	})
}

func main() {
	edit("Insert", func(s []int, i, j int) []int { return slices.Insert(s, i, []int{7, 8, 9}[:j-i]...) })
	edit("InsertSelf", func(s []int, i, j int) []int { return slices.Insert(s, i, s[len(s)/2:]...) })
	edit("Replace", func(s []int, i, j int) []int { return slices.Replace(s, i, min(j, len(s)), 7, 8) })
	edit("Delete", func(s []int, i, j int) []int { return slices.Delete(s, i, j) })
	edit("DeleteFunc", func(s []int, i, j int) []int { return slices.DeleteFunc(s, func(n int) bool { return n == j }) })
	edit("Compact", func(s []int, i, j int) []int { return slices.Compact(s) })
	edit("Grow", func(s []int, i, j int) []int { return slices.Grow(s, i) })
	edit("Clone", func(s []int, i, j int) []int { return slices.Clone(s) })
	edit("Concat", func(s []int, i, j int) []int { return slices.Concat(s, nil, s) })
	edit("Repeat", func(s []int, i, j int) []int { return slices.Repeat(s, i) })
	edit("Chunk", func(s []int, i, j int) []int { return slices.Collect(slices.Chunk(s, i))[0] })
	edit("Search", func(s []int, i, j int) []int {
		at, _ := slices.BinarySearch(s, j)
		return []int{at, slices.Index(s, j), slices.Compare(s, []int{j}), slices.Max(s), slices.Min(s)}
	})

	ages := map[string]int{"ann": 3, "bo": 4, "cy": 5}
	clone := maps.Clone(ages)
	maps.DeleteFunc(clone, func(_ string, age int) bool { return age%2 == 0 })
	fmt.Println(clone, maps.Equal(ages, clone), maps.Clone(map[int]int(nil)) == nil, slices.Sorted(maps.Values(ages)))
	maps.Insert(clone, maps.All(ages))
	fmt.Println(maps.Equal(ages, clone), maps.Collect(slices.Backward([]string{"x", "y"})))
}
