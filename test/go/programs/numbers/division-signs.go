package main

import (
	"fmt"
	"math"
)

func main() {
	for _, a := range []int{7, -7, 0, math.MinInt64} {
		for _, b := range []int{2, -2, -1, math.MaxInt64} {
			fmt.Print(a/b, " ", a%b, "; ")
		}
		fmt.Println()
	}
	var m8, n8 int8 = -128, -1
	var m32, n32 int32 = math.MinInt32, -1
	fmt.Println(m8/n8, m8%n8, m32/n32, m32%n32)
}
