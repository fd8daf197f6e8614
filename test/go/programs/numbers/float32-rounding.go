package main

import (
	"fmt"
	"math"
)

func main() {
	var sum float32
	for range 10 {
		sum += 0.1
	}
	var edge float32 = 1 << 24
	edge++
	third := float32(1) / 3
	fmt.Println(sum, sum == 1, edge, third, float64(third), third*3, float32(math.MaxFloat32)*sum)
}
