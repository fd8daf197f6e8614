package main

import "fmt"

var numerals = []struct {
	value int
	text  string
}{{1000, "M"}, {900, "CM"}, {500, "D"}, {400, "CD"}, {100, "C"}, {90, "XC"}, {50, "L"}, {40, "XL"}, {10, "X"}, {9, "IX"}, {5, "V"}, {4, "IV"}, {1, "I"}}

func main() {
	for _, n := range []int{4, 1994, 3888} {
		fmt.Printf("%4d ", n)
		for _, numeral := range numerals {
			for ; n >= numeral.value; n -= numeral.value {
				fmt.Print(numeral.text)
			}
		}
		fmt.Println()
	}
}
