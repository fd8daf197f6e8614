package main

import "fmt"

func main() {
	var b byte = 200
	b += 100
	b *= 7
	b -= 90
	b /= 3
	b %= 50
	b <<= 4
	b >>= 1
	b |= 3
	b &= 0x7e
	b ^= 0xff
	b &^= 8
	n := 1
	for i := 1; i <= 25; i++ {
		n *= i
	}
	f := 1.5
	f++
	f /= 2
	fmt.Println(b, n, f)
}
