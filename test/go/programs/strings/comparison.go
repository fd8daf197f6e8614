package main

import (
	"fmt"
	"slices"
)

func main() {
	words := []string{"b", "a", "B", "", "ab", "é", "z", "\uffff", "😀", "10", "9"}
	slices.Sort(words)
	fmt.Printf("%+q\n", words)
	fmt.Println("a" < "ab", "Z" < "a", "é" == "e\u0301", words[9] < words[10])
}
