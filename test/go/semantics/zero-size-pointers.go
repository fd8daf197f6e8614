package main

import (
	"errors"
	"fmt"
)

type missing struct{}

func (*missing) Error() string { return "missing" }

var first, second = new(struct{}), new(struct{})

func main() {
	a, b := &struct{}{}, &struct{}{}
	fmt.Println(a == b, first == second)
	fmt.Println(errors.Is(fmt.Errorf("find: %w", &missing{}), &missing{}))
	var none *missing
	var err error
	fmt.Println(none == err)
}
