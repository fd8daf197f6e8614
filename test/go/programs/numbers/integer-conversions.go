package main

import (
	"fmt"
	"math"
)

func main() {
	for _, n := range []int64{-1, 128, 65536 + 200, 1<<31 + 5, -1 << 35, 1<<62 + 129, math.MinInt64} {
		fmt.Println(int8(n), uint8(n), int16(n), uint16(n), int32(n), uint32(n), uint64(n), uintptr(n), int64(uint64(n)>>1))
	}
}
