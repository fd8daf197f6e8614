package main

import "fmt"

func main() {
	s := []int{1, 2, 3}
	for i, v := range s {
		s = append(s, v*10)
		s[2] = 99
		i += 5
		fmt.Print(i, ":", v, " ")
	}
	fmt.Println(s)
}
