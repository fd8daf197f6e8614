package main

import "fmt"

type T struct{}

func (T) size() int { return len(table) }

var size = T.size(T{})
var first, second = pair()
var value, found = table["k"]
var table = map[string]int{"k": 4}

func pair() (int, int) { return size, value }

func main() {
	fmt.Println(size, first, second, found)
}
