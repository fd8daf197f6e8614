package main

import (
	"fmt"
	"math"
)

func main() {
	values := []int64{0, -1, 0x0f0f, 1 << 32, -1 << 40, 1<<53 + 1, math.MinInt64}
	for _, a := range values {
		for _, b := range values[2:5] {
			fmt.Print(a&b, a|b, a^b, a&^b, " / ")
		}
		fmt.Println()
	}
	var u uint32 = 0xf0000001
	fmt.Println(u|1, u&0x80000000, u^1, u&^1, u>>1)
}
