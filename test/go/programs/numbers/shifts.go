package main

import (
	"fmt"
	"math"
)

func main() {
	for _, n := range []uint{0, 1, 7, 8, 31, 32, 33, 53, 63, 64, 200} {
		fmt.Println(n, int8(-3)<<n, uint8(200)>>n, int32(-5)>>n, uint32(3)<<n, int64(-5)>>n, 5<<n, uint64(math.MaxUint64)>>n)
	}
	huge := uint64(1) << 63
	fmt.Println(1<<huge, -8>>huge)
}
