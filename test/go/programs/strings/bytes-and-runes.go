package main

import (
	"fmt"
	"unicode/utf8"
)

func main() {
	s := "añ世😀"
	fmt.Println(len(s), utf8.RuneCountInString(s), []byte(s), []rune(s), s[1], s[1:3])
	for i, r := range s {
		fmt.Printf("%d:%c:%U ", i, r, r)
	}
	fmt.Println()
}
