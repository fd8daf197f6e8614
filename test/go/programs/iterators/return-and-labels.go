package main

import (
	"fmt"
	"iter"
	"strconv"
)

func upTo(n int) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for i := range n {
			if !yield(i, strconv.Itoa(i)) {
				fmt.Print("[stop", n, "]")
				return
			}
		}
	}
}
func find() (string, int) {
outer:
	for i, s := range upTo(5) {
		for j, t := range upTo(4) {
			if j > i {
				continue outer
			}
			if i+j == 4 {
				return s + t, i
			}
		}
	}
	return "", -1
}

func main() {
	fmt.Println(find())
	for i := range upTo(3) {
		for range upTo(2) {
			if i == 1 {
				goto end
			}
		}
	}
	fmt.Println("skipped")
end:
	fmt.Println()
}
