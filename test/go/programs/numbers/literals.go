package main

import "fmt"

func main() {
	fmt.Println(0b1010, 0o17, 017, 0xBad_Face, 1_000_000, 0x1p-2, 0x1.8p1, 1e3, .5, 5., 09.5, 123i, 0x10i)
	fmt.Println('a', '\n', '\x7f', '\377', '\u00e9', '\U0001F600', '世', '\'')
}
