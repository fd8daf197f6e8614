package main

import "fmt"

func main() {
rows:
	for i := range 4 {
		for j := range 4 {
			switch {
			case j > i:
				continue rows
			case i == 3:
				break rows
			case j == 1:
				break
			default:
				fmt.Print("*")
			}
			fmt.Print(i, j, ";")
		}
	}
	fmt.Println()
}
