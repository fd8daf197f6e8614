// Sorts must compare the same pairs as Go's, since the order of equal elements shows it.
// include: ../seeded.shared.go
package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"
)

type item struct{ key, origin int }

func items() []item {
	list := make([]item, random.Intn(pick(14, 60, 300)))
	spread, shape := 1+random.Intn(pick(3, 20, 1000)), random.Intn(6)
	for i := range list {
		list[i] = item{[]int{random.Intn(spread), i / 2, -i, i % spread, min(i, len(list)-i), i}[shape], i}
	}
	for range pick(0, 0, 1, 4) * min(len(list), 1) {
		list[random.Intn(len(list))].key = random.Intn(len(list))
	}
	return list
}

func main() {
	for i, sorter := range []func(any, func(i, j int) bool){sort.Slice, sort.SliceStable} {
		check(fmt.Sprint("Slice", i), 150, func() string {
			list, trail, sloppy := items(), uint32(0), random.Intn(8) == 0
			sorter(list, func(i, j int) bool {
				trail = trail*31 + uint32(list[i].origin*1000+list[j].origin)
				return list[i].key < list[j].key || sloppy && list[i].key == list[j].key
			})
			return show(trail, list[:min(len(list), 20)])
		})
	}
	check("SortFunc", 40, func() string {
		a, b := items(), items()
		slices.SortFunc(a, func(x, y item) int { return cmp.Compare(x.key, y.key) })
		slices.SortStableFunc(b, func(x, y item) int { return y.key - x.key })
		return show(a, b)
	})
	check("basic", 60, func() string {
		var ints []int
		var floats []float64
		var words []string
		odd := random.Intn(2) == 0
		for range random.Intn(60) {
			ints = append(ints, random.Intn(99)-50<<pick(0, 0, 35))
			floats = append(floats, random.NormFloat64())
			words = append(words, mix(3, "a", "B", "é", "10", "9"))
			if odd {
				ints = append(ints, -random.Int())
				floats = append(floats, pick(math.NaN(), 0, math.Copysign(0, -1)))
			}
		}
		other := slices.Clone(floats)
		sort.Ints(ints[len(ints)/4:])
		slices.Sort(floats)
		sort.Float64s(other)
		sort.Sort(sort.Reverse(sort.StringSlice(words)))
		backwards := show(words)
		slices.Sort(words)
		return show(ints, floats, other, backwards, words, sort.SearchStrings(words, "a"))
	})

	people := []item{{3, 0}, {1, 1}, {2, 2}}
	first := &people[0]
	sort.Slice(people, func(i, j int) bool { return people[i].key < people[j].key })
	fmt.Println(*first)
	for _, wrong := range []any{[2]int{}, &people, map[int]int{}, nil} {
		fmt.Println(attempt(func() string { sort.Slice(wrong, nil); return "" }))
	}
}
