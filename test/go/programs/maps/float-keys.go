package main

import (
	"fmt"
	"math"
)

func main() {
	nan, zero := math.NaN(), 0.0
	m := map[float64]int{}
	m[nan] = 1
	m[nan] = 2
	m[zero] = 3
	m[-zero] = 4
	_, found := m[nan]
	delete(m, nan)
	sum := 0
	for _, v := range m {
		sum += v
	}
	fmt.Println(len(m), found, sum, m[0])
	clear(m)
	fmt.Println(len(m))
}
