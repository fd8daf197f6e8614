package main

import (
	"fmt"
	"time"
	"unsafe"
)

type namer interface{ name() string }

type pet struct {
	age int
	tag struct{ id int }
}

func (pet) name() string { return "pet" }

var pets = []namer{(*pet)(nil)}

func attempt(f func()) {
	defer func() { fmt.Println(recover()) }()
	f()
}

func fib(n int) int {
	if n < 2 {
		return n
	}
	return fib(n-1) + fib(n-2)
}

func main() {
	attempt(func() {
		var n namer = (*pet)(nil)
		n.name()
	})
	attempt(func() { pets[0].name() })
	attempt(func() {
		var n namer = (*pet)(nil)
		defer func() { fmt.Println(recover() != nil) }()
		defer n.name()
		fmt.Println("deferred")
	})
	attempt(func() {
		var s []int
		i, j := 0, -1
		s[i], s[j] = s[j], s[i]
	})
	attempt(func() { _ = map[any]int{}[[]int{}] })
	attempt(func() { map[any]int{}[[]int{}] = 1 })

	row := make([]pet, 3)
	first := uintptr(unsafe.Pointer(&row[0]))
	fmt.Println(uintptr(unsafe.Pointer(&row[2]))-first, uintptr(unsafe.Pointer(&row[0].tag))-first)

	result := make(chan int)
	go func() { result <- fib(60) }()
	select {
	case n := <-result:
		fmt.Println(n)
	case <-time.After(50 * time.Millisecond):
		fmt.Println("gave up")
	}
}
