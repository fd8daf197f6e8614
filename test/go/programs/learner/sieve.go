package main

import "fmt"

func main() {
	composite := make([]bool, 100_000)
	count, last := 0, 0
	for n := 2; n < len(composite); n++ {
		if composite[n] {
			continue
		}
		count, last = count+1, n
		for m := n * n; m < len(composite); m += n {
			composite[m] = true
		}
	}
	fmt.Println(count, last)
}
