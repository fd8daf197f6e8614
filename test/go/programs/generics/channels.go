package main

import (
	"fmt"
	"sort"
	"sync"
)

func merge[T any](sources ...<-chan T) <-chan T {
	out := make(chan T)
	var wg sync.WaitGroup
	for _, c := range sources {
		wg.Go(func() {
			for v := range c {
				out <- v
			}
		})
	}
	go func() { wg.Wait(); close(out) }()
	return out
}
func emit[T any](vs ...T) <-chan T {
	c := make(chan T)
	go func() {
		defer close(c)
		for _, v := range vs {
			c <- v
		}
	}()
	return c
}

func main() {
	var all []string
	for s := range merge(emit("c", "a"), emit("b")) {
		all = append(all, s)
	}
	sort.Strings(all)
	fmt.Println(all)
}
