package main

import (
	"fmt"
	"strconv"
)

func main() {
	for _, r := range []rune{65, 0xe9, 0x4e16, 0x1f600, -1, 0xd800, 0x110000, 0} {
		fmt.Printf("%q %d; ", string(r), len(string(r)))
	}
	var b byte = 200
	fmt.Printf("%q %q %q\n", string(b), string([]byte{b}), strconv.Itoa(65))
}
