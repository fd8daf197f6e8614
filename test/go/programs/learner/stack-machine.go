package main

import "fmt"

type op byte

const (
	push op = iota
	add
	mul
	jumpIfSmall
)

func main() {
	code := []struct {
		op
		arg int
	}{{push, 1}, {push, 3}, {mul, 0}, {push, 1}, {add, 0}, {jumpIfSmall, 1}}
	var stack []int
	for pc := 0; pc < len(code); pc++ {
		switch in, top := code[pc], len(stack)-1; in.op {
		case push:
			stack = append(stack, in.arg)
		case add:
			stack = append(stack[:top-1], stack[top-1]+stack[top])
		case mul:
			stack = append(stack[:top-1], stack[top-1]*stack[top])
		case jumpIfSmall:
			if stack[top] < 1e17 {
				pc = in.arg - 1
			}
		}
	}
	fmt.Println(stack)
}
