package main

import "fmt"

type none struct{}

func main() {
	set := map[none]int{}
	set[none{}]++
	set[none{}]++
	many := make([]none, 1000)
	many = append(many, none{})
	fmt.Println(set, len(many), [0]int{} == [0]int{}, many[:2])
}
