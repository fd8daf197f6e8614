package main

import "fmt"

func main() {
	defer func() { fmt.Println("last", recover()); fmt.Println("again", recover()) }()
	defer func() { panic("third") }()
	defer func() { defer func() { fmt.Println("inner", recover()) }(); panic("second") }()
	panic("first")
}
