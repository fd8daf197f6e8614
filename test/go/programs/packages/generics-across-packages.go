package main

import (
	"fmt"

	. "app/boxes"
	other "app/v2/boxes"
)

type secret struct{ n int }

func main() {
	b := Of(secret{1})
	Count += 10
	p := &Count
	*p++
	fmt.Printf("%T %T %v %d\n", b, other.Box{}, b.Get(), Count)
}
-- go.mod --
module app

go 1.26
-- boxes/boxes.go --
package boxes

var Count int

type Box[T any] struct{ value T }

func Of[T any](v T) Box[T] {
	Count++
	return Box[T]{v}
}

func (b Box[T]) Get() T { return b.value }
-- v2/boxes/boxes.go --
package boxes

type Box struct{}
