package main

import (
	"errors"
	"fmt"
)

func main() {
	var e error
	p := &e
	*p = errors.New("set")
	f := func() int { return 1 }
	g := &f
	*g = func() int { return 2 }
	m := new(map[string]int)
	*m = map[string]int{"a": 1}
	fmt.Printf("%v %d %v %T %T\n", e, f(), m, p, g)
}
