package main

import "fmt"

func trace(name string) func() {
	fmt.Println("enter", name)
	return func() { fmt.Println("leave", name) }
}

func main() {
	defer trace("main")()
	f := func() { fmt.Println("first") }
	defer f()
	f = func() { fmt.Println("second") }
	if f != nil {
		defer fmt.Println("runs at function end")
	}
	fmt.Println("body")
}
