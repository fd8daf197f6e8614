package main

import (
	"fmt"
	"unsafe"
)

type padded struct {
	a bool
	b int64
	c bool
}
type packed struct {
	b    int64
	a, c bool
}

func main() {
	var p padded
	fmt.Println(unsafe.Sizeof(p), unsafe.Sizeof(packed{}), unsafe.Offsetof(p.c), unsafe.Alignof(p.b))
	fmt.Println(unsafe.Sizeof(""), unsafe.Sizeof([]int{}), unsafe.Sizeof(any(1)), unsafe.Sizeof(struct{}{}), unsafe.Sizeof([3]int16{}))
}
