package main

import "fmt"

type name string

func (n name) String() string { return fmt.Sprintf("<%v>", n) }

type countdown int

func (c countdown) String() string {
	if c == 0 {
		return "deep but finite"
	}
	return fmt.Sprint(c - 1)
}

func main() {
	fmt.Println(countdown(5000))
	fmt.Println(name("Ada"))
}
