package main

import "fmt"

func main() {
	s := make([]int, 3)
	s = append(s, 1)
	structs := make([]struct{ n [2]int }, 2, 4)
	structs[0].n[1] = 5
	structs = structs[:4]
	structs[3].n[0] = 6
	fmt.Println(s, structs)
}
