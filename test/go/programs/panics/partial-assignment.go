package main

import "fmt"

func main() {
	s, n := []int{0}, 0
	defer func() { fmt.Println(recover(), s, n) }()
	i := 4
	s[0], s[i] = 1, func() int { n = 2; return 3 }()
}
