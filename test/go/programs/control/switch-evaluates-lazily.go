package main

import "fmt"

func t(n int) int { fmt.Print(n, " "); return n }

func main() {
	switch t(2) {
	case t(1), t(2), t(3):
		fmt.Println("hit")
	case t(4):
	}
	switch x := t(5); {
	case x > 9:
		fmt.Println("big")
	case x > 1:
		fmt.Println("medium")
	case x > 0:
		fmt.Println("small")
	}
	switch any(int8(1)) {
	case 1:
		fmt.Println("int")
	case int8(1):
		fmt.Println("int8")
	}
	switch [2]int{1, 2} {
	case [2]int{2, 1}:
		fmt.Println("no")
	case [2]int{1, 2}:
		fmt.Println("array")
	}
	var f func()
	switch f {
	case nil:
		fmt.Println("nil func")
	}
}
