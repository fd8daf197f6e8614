package main

import "fmt"

type Flag bool
type Key string

func main() {
	var f Flag = 1 < 2
	n := 3
	f = f && n > 2
	var ok Flag
	_, ok = map[Key]int{"k": 1}["k"]
	k := Key("ab") + "c"
	fmt.Printf("%T %v %v %T %T %T\n", !f, f, ok, k[1:], k[0], n > 2)
}
