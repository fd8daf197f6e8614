package main

import "fmt"

func main() {
	s := []int{1, 2, 3, 4}
	copied := [2]int(s)
	shared := (*[2]int)(s[2:])
	s[0], s[2] = 10, 30
	shared[1] = 40
	fmt.Println(copied, *shared, s, (*[0]int)([]int(nil)) == nil, shared == (*[2]int)(s[2:]))
}
