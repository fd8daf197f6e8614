package main

import (
	"fmt"
	"sync"
)

// Halves in a program with goroutines, where closures are handed their variables and some functions can block.

type digest struct {
	mu  sync.Mutex
	sum uint64
}

func (d *digest) add(x uint64) uint64 {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.sum += mix(x)
	return mix(x)
}

func mix(x uint64) uint64 { return (x ^ x>>29) * 0xff51afd7ed558ccd }

func emit(out chan<- uint64, x uint64) { out <- mix(x) }

var salt uint64 = 1<<63 + 9

func main() {
	var d digest
	out := make(chan uint64)
	base := mix(salt)
	for i := range uint64(4) {
		go emit(out, base+i)
		go func() { out <- d.add(base ^ i) }()
	}
	var total uint64
	for range 8 {
		total ^= <-out
	}
	fmt.Println(total, d.sum, base)
}
