package main

import "fmt"

type item struct {
	name string
	n    int
}

func main() {
	items := []item{{"a", 1}, {"b", 2}}
	for _, it := range items {
		it.n *= 10
	}
	first := &items[0]
	more := append(items, items[0])
	first.n = 7
	more[2].name = "c"
	items[0], items[1] = items[1], items[0]
	fmt.Println(items, more, *first)
}
