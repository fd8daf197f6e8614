package main

import (
	"fmt"
	"runtime"
)

var garbage []byte

func read() (m runtime.MemStats) {
	runtime.ReadMemStats(&m)
	return m
}

// tens rounds to tens of MiB.
func tens(after, before uint64) int64 { return (int64(after-before) + 5<<20) / (10 << 20) }

func main() {
	start := read()
	bytes, numbers := make([]byte, 20<<20), make([]int, 10<<17)
	full := read()
	fmt.Println(tens(full.Alloc, start.Alloc), tens(full.TotalAlloc, start.TotalAlloc), full.Sys >= full.Alloc)
	runtime.KeepAlive(bytes)

	runtime.GC()
	partial := read()
	fmt.Println(tens(partial.HeapAlloc, start.HeapAlloc), tens(partial.TotalAlloc, start.TotalAlloc))
	fmt.Println(partial.NumGC > full.NumGC, partial.NumForcedGC, partial.PauseTotalNs > 0)
	runtime.KeepAlive(numbers)

	for range 200 {
		garbage = make([]byte, 1<<20)
	}
	churned := read()
	runtime.GC()
	fmt.Println(tens(churned.TotalAlloc, partial.TotalAlloc), churned.NumGC > partial.NumGC, tens(read().Alloc, start.Alloc))
}
