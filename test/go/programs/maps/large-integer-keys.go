package main

import "fmt"

func main() {
	m := map[uint64]int{}
	k := uint64(1) << 53
	for range 3 {
		m[k]++
		k++
	}
	m[1<<53+1]++
	m[k-k]++
	fmt.Println(m)
}
