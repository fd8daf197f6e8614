package main

import "app/stack"

func main() {
	var s stack.Stack
	s.Pop()
}
-- go.mod --
module app

go 1.26
-- stack/stack.go --
package stack

type Stack []int

func (s *Stack) Pop() int {
	return (*s)[len(*s)-1]
}
