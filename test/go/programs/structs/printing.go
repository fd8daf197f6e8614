package main

import "fmt"

type Address struct {
	City string
	zip  int
}
type Person struct {
	Name string
	Address
	Tags   []string
	Boss   *Person
	Extra  any
	Scores map[string]float64
}

func main() {
	p := Person{Name: "Ada", Address: Address{"Paris", 75}, Tags: []string{"a"}, Extra: 1.5}
	fmt.Printf("%v\n%+v\n%#v\n%v\n%T %T\n", p, p, p, &p, p, &p)
}
