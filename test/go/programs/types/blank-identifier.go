package main

import "fmt"

func noisy(s string) int            { fmt.Println(s); return 0 }
func _()                            {}
func _()                            {}
func second(_, b int, _ string) int { return b }

type padded struct {
	_ int
	n int
	_ string
}

func main() {
	_ = noisy("assigned")
	var _, _ = noisy("declared"), 1
	fmt.Println(second(noisy("argument"), 2, ""), padded{n: 1})
}
