package main

import "fmt"

type base struct{}

func (base) V()  {}
func (*base) P() {}

type byValue struct{ base }
type byPointer struct{ *base }
type defined byValue
type plain base

func main() {
	for _, x := range []any{base{}, &base{}, byValue{}, &byValue{}, byPointer{}, defined{}, &plain{}} {
		_, v := x.(interface{ V() })
		_, p := x.(interface{ P() })
		fmt.Printf("%T %v %v\n", x, v, p)
	}
}
