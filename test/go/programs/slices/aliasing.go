package main

import "fmt"

func main() {
	base := make([]int, 3, 5)
	a := append(base, 1)
	b := append(base, 2)
	c := append(b, 3, 4)
	c[0] = 9
	fmt.Println(base, a, b, c, base[:5])
}
