package main

import (
	"fmt"

	"example.com/zoo/shape"
)

type impostor struct{}

func (impostor) sealed() {}

type wrapper struct{ shape.Square }

func main() {
	for _, v := range []any{shape.Square{}, impostor{}, wrapper{}} {
		_, ok := v.(shape.Shape)
		fmt.Printf("%T %v\n", v, ok)
	}
	fmt.Printf("%+v\n", shape.New(2))
}
-- go.mod --
module example.com/zoo

go 1.26
-- shape/shape.go --
package shape

type Shape interface{ sealed() }

type Square struct{ side int }

func (Square) sealed() {}

func New(side int) Shape { return Square{side} }
