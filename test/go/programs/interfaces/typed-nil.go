package main

import "fmt"

type failure struct{}

func (f *failure) Error() string { return "failure" }
func check() error               { var f *failure; return f }

func main() {
	err := check()
	var m map[int]int
	var boxed any = m
	fmt.Printf("%v %v %T %v\n", err == nil, err, err, err == (*failure)(nil))
	fmt.Println(boxed == nil, any(error(nil)) == nil, err.(*failure) == nil)
}
