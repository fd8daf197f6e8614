package main

import (
	"fmt"
	"strings"
)

type Ring[T any] struct {
	items       [3]T
	start, size int
}

func (r *Ring[T]) Add(v T) {
	r.items[(r.start+r.size)%len(r.items)] = v
	if r.size < len(r.items) {
		r.size++
	} else {
		r.start = (r.start + 1) % len(r.items)
	}
}

func main() {
	var r Ring[string]
	var history []Ring[string]
	for _, s := range strings.Split("abcde", "") {
		r.Add(s)
		history = append(history, r)
	}
	fmt.Println(history)
}
