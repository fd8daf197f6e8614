package main

import "fmt"

type generator struct{ state uint64 }

func (g *generator) next() uint64 {
	g.state += 0x9e3779b97f4a7c15
	z := g.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

func fnv(data []byte) uint64 {
	h := uint64(14695981039346656037)
	for _, b := range data {
		h ^= uint64(b)
		h *= 1099511628211
	}
	return h
}

func main() {
	g := generator{42}
	data := make([]byte, 1<<20)
	for i := range data {
		data[i] = byte(g.next() >> 56)
	}
	var sum uint64
	for round := 0; round < 20; round++ {
		data[round]++
		sum += fnv(data)
	}
	x := sum | 1
	buckets := make([]int, 1009)
	for i := 0; i < 5_000_000; i++ {
		x ^= x << 13
		x ^= x >> 7
		x ^= x << 17
		buckets[x%1009]++
	}
	fmt.Println(sum, x, buckets[7])
}
