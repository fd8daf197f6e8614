package main

import (
	"fmt"
	"strings"
)

func balanced(s string) bool {
	var open []rune
	for _, c := range s {
		if i := strings.IndexRune("([{", c); i >= 0 {
			open = append(open, rune(")]}"[i]))
		} else if strings.ContainsRune(")]}", c) {
			if len(open) == 0 || open[len(open)-1] != c {
				return false
			}
			open = open[:len(open)-1]
		}
	}
	return len(open) == 0
}

func main() {
	fmt.Println(balanced("f(a[1]){}"), balanced("(]"), balanced("(("))
}
