package main

import (
	"fmt"
	"strings"
)

func main() {
	var b strings.Builder
	s := ""
	for i := range 2000 {
		s += "ab"
		fmt.Fprint(&b, i%10)
	}
	b.WriteRune('é')
	fmt.Println(len(s), s[3997:], b.Len(), b.String()[1995:], s == strings.Repeat("ab", 2000))
}
