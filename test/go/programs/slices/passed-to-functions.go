package main

import "fmt"

func change(s []int) { s[0] = 9; s = append(s, 4); s[1] = 8 }
func grow(s *[]int)  { *s = append(*s, 5) }

func main() {
	full, roomy := []int{1, 2, 3}, append(make([]int, 0, 8), 1, 2, 3)
	change(full)
	change(roomy)
	fmt.Println(full, roomy, roomy[:4])
	grow(&full)
	fmt.Println(full)
}
