package main

import "fmt"

type Meters float64
type Feet float64
type Names []string
type Label = string

func main() {
	var plain []string = Names{"a"}
	var names Names = plain
	var l Label = "l"
	_, isFloat := any(Meters(1)).(float64)
	fmt.Printf("%T %T %T %v %v\n", plain, names, l, Feet(Meters(2)*3.28), isFloat)
}
