package main

import (
	"errors"
	"fmt"
)

var x = "package"

func find() (n int, err error) {
	if n, err := 5, errors.New("inner"); err != nil {
		_ = n
	}
	return
}

func main() {
	fmt.Println(x)
	x := x + "+main"
	{
		x := len(x)
		x++
		fmt.Println(x)
	}
	if x := x + "+if"; x == "" {
	} else if x := x + "+else"; true {
		fmt.Println(x)
	}
	len, true := 3, false
	fmt.Println(x, len, true)
	fmt.Println(find())
}
