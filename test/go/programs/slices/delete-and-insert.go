package main

import (
	"fmt"
	"slices"
)

func main() {
	s := []string{"a", "b", "c", "d"}
	t := append(s[:1], s[2:]...)
	fmt.Println(s, t)
	t = append(t[:1], append([]string{"x"}, t[1:]...)...)
	fmt.Println(s, t)
	t = slices.Delete(t, 0, 2)
	fmt.Printf("%q %q\n", s, t)
}
