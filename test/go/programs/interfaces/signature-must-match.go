package main

import "fmt"

type loud struct{}

func (loud) String(times int) string { return "no" }

type both struct{}

func (both) String() string { return "string" }
func (both) Error() string  { return "error" }

func main() {
	_, ok := any(loud{}).(fmt.Stringer)
	fmt.Println(ok, loud{}, both{})
}
