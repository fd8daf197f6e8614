package main

import "fmt"

func forever(n int) int { return forever(n+1) + 1 }

func main() {
	defer func() { recover() }()
	fmt.Println("start")
	fmt.Println(forever(0))
}
