package main

import (
	"errors"
	"fmt"
)

type a struct{ n int }
type b struct{ n int }

func main() {
	p := &a{1}
	fmt.Println(any(a{1}) == any(a{1}), any(a{1}) == any(b{1}), any(p) == any(p), any(p) == any(&a{1}), any(1) == any(1.0))
	fmt.Println(errors.New("x") == errors.New("x"), any([]int{}) == any(1), any(byte(1)) == any(uint8(1)), any(1<<60) == 1<<60)
}
