package main

import "fmt"

func main() {
	var fnv uint64 = 14695981039346656037
	var djb uint32 = 5381
	poly := 0
	for _, b := range []byte("the quick brown fox") {
		fnv = (fnv ^ uint64(b)) * 1099511628211
		djb = djb*33 + uint32(b)
		poly = poly*131 + int(b)
	}
	x := uint64(88172645463325252)
	for range 100 {
		x ^= x << 13
		x ^= x >> 7
		x ^= x << 17
	}
	fmt.Printf("%x %d %d %d\n", fnv, djb, poly, x)
}
