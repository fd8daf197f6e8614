package main

import (
	"fmt"
	"strings"
)

func reverse(s string) string {
	runes := []rune(s)
	for i, j := 0, len(runes)-1; i < j; i, j = i+1, j-1 {
		runes[i], runes[j] = runes[j], runes[i]
	}
	return string(runes)
}

func main() {
	total := 0
	for round := 0; round < 20; round++ {
		var b strings.Builder
		for i := 0; i < 10000; i++ {
			fmt.Fprintf(&b, "item%d", i+round)
			for k := 0; k < 10; k++ {
				b.WriteByte(byte('a' + (i+k)%26))
			}
			b.WriteString(" ")
		}
		fields := strings.Fields(b.String())
		for i, field := range fields {
			fields[i] = strings.ToUpper(reverse(field))
		}
		total += strings.Count(strings.Join(fields, ","), "CBA")
	}
	fmt.Println(total)
}
