package main

import "fmt"

func memo[K comparable, V any](f func(func(K) V, K) V) func(K) V {
	known := map[K]V{}
	var self func(K) V
	self = func(k K) V {
		v, ok := known[k]
		if !ok {
			v = f(self, k)
			known[k] = v
		}
		return v
	}
	return self
}

func main() {
	paths := memo(func(self func([2]int) uint64, p [2]int) uint64 {
		if p[0] == 0 || p[1] == 0 {
			return 1
		}
		return self([2]int{p[0] - 1, p[1]}) + self([2]int{p[0], p[1] - 1})
	})
	fmt.Println(paths([2]int{32, 32}))
}
