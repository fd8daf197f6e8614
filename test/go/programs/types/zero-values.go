package main

import "fmt"

type all struct {
	b  bool
	n  int64
	u  uint8
	f  float32
	c  complex128
	s  string
	p  *int
	sl []int
	m  map[int]int
	ch chan int
	fn func()
	i  any
	a  [2]struct{ x int }
}

func main() {
	var z all
	fmt.Printf("%v\n%+v\n%#v\n", z, z, z)
}
