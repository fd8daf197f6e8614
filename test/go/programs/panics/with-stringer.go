package main

import "strconv"

type state int

func (s state) String() string { return "state-" + strconv.Itoa(int(s)) }

func main() {
	panic(state(3))
}
