package main

import "fmt"

func main() {
	var a, b uint = 3, 5
	fmt.Println(a-b, a-b > 0, int(a-b), (a-b)/2, (a-b)%7)
	steps := 0
	for i := uint8(2); i < 3; i-- {
		steps++
	}
	fmt.Println(steps)
}
