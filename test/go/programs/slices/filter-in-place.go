package main

import "fmt"

func main() {
	all := []int{1, 2, 3, 4, 5, 6}
	even := all[:0]
	for _, n := range all {
		if n%2 == 0 {
			even = append(even, n)
		}
	}
	fmt.Println(even, all, &even[0] == &all[0], &all[1:][0] == &all[1], &all[0] == &all[1])
}
