package main

import "fmt"

func main() {
	n := 3
	for i := range n {
		n = 10
		fmt.Print(i)
		i += 5
	}
	for range -1 {
		fmt.Print("never")
	}
	var last uint8
	for last = range 200 {
	}
	for i := range int8(2) {
		fmt.Printf(" %T", i)
	}
	fmt.Println("", last)
}
