package main

import "fmt"

func main() {
	s := make([]uint64, 2)
	s[0]--
	s = append(s, 1<<53+1)
	f := make([]float32, 1)
	f[0] = 0.1
	i8 := []int8{127}
	i8[0]++
	fmt.Println(s, s[0]/3, s[1] == 0, float64(f[0]), i8)
}
