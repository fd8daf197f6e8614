package main

import (
	"fmt"
	"sync"
)

func attempt(name string, f func()) {
	defer func() { fmt.Println(name, "left", recover()) }()
	f()
}

func depth(n int) (d int) {
	defer func() { d++ }()
	if n > 0 {
		d = depth(n - 1)
	}
	return
}

func main() {
	attempt("called by a return", func() {
		defer func() { defer recover() }()
		panic("outer")
	})
	attempt("called by a panic", func() {
		defer func() {
			defer func() { fmt.Println("took", recover()) }()
			defer recover()
			panic("inner")
		}()
		panic("outer")
	})
	fmt.Println(depth(20_000))
	var wg sync.WaitGroup
	wg.Go(func() { panic("in a goroutine") })
	wg.Wait()
}
