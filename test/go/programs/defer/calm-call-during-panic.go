package main

import "fmt"

func calm() { defer func() { fmt.Println("calm sees", recover()) }() }

func main() {
	defer func() { calm(); fmt.Println("main sees", recover()) }()
	panic("boom")
}
