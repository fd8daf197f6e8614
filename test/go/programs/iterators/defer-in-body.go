package main

import (
	"fmt"
	"slices"
)

func run() (n int) {
	for v := range slices.Values([]int{1, 2, 3}) {
		defer func() { n = n*10 + v }()
	}
	fmt.Println("loop over", n)
	return 9
}

func main() {
	fmt.Println(run())
}
