package main

import (
	"fmt"
	"math"
)

func main() {
	for _, f := range []float64{0.9, -0.9, 2.5, -2.5, 1e9, 1e15 + 0.5, 9.007199254740993e15, -9e18} {
		fmt.Println(int(f), int64(float32(f)))
	}
	big := 1.8e19
	var top uint64 = math.MaxUint64
	odd := int64(1<<60 + 1<<36 + 1)
	fmt.Println(uint64(big), float64(top), float32(top), int64(float32(odd)))
}
