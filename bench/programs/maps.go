package main

import (
	"fmt"
	"strconv"
)

type cell struct{ x, y int }

func larger(a, b int) int {
	if a > b {
		return a
	}
	return b
}

func main() {
	words := make([]string, 30000)
	for i := range words {
		words[i] = "word" + strconv.Itoa(i*7919%100003)
	}
	counts := map[string]int{}
	for i := 0; i < 2_000_000; i++ {
		counts[words[i*31%len(words)]]++
	}
	most := 0
	for word, n := range counts {
		most = larger(most, n+len(word))
	}
	seen := map[cell]bool{}
	for i := 0; i < 400_000; i++ {
		seen[cell{i % 613, i % 127}] = true
	}
	fmt.Println(len(counts), most, len(seen))
}
