package main

import (
	"fmt"
	"io"
)

type n int

func (a n) plus(b n) n { return a + b }
func (a *n) double()   { *a *= 2 }

type wrapper struct{ n }

func main() {
	x := n(4)
	(*n).double(&x)
	w := wrapper{1}
	(*wrapper).double(&w)
	fmt.Println(n.plus(x, 1), (*n).plus(&x, 2), wrapper.plus(w, 3), interface{ plus(n) n }.plus(w, 4), error.Error(io.EOF))
	fmt.Printf("%T %T\n", n.plus, (*n).double)
}
