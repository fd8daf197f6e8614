package main

import "fmt"

func main() {
	const typed int8 = 5
	for _, v := range []any{1, 1.0, 'x', 1i, "s", true, 1 + 'a', 'a' + 1.0, typed * 2, 1 << 2.0, len("ab"), 1 < 2} {
		fmt.Printf("%T ", v)
	}
	fmt.Println()
}
