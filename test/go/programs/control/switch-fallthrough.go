package main

import "fmt"

func main() {
	for n := range 5 {
		switch n {
		case 0:
			fmt.Print("zero ")
			fallthrough
		default:
			fmt.Print("default ")
			fallthrough
		case 1, 2:
			x := n * 2
			if n == 2 {
				break
			}
			fmt.Print("small", x, " ")
		case 3:
		}
		fmt.Println("|")
	}
}
