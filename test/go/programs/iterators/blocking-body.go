package main

import (
	"fmt"
	"slices"
)

func main() {
	ch := make(chan string)
	go func() {
		defer close(ch)
		for i, s := range slices.Backward([]string{"a", "b", "c"}) {
			ch <- fmt.Sprint(i, s)
		}
	}()
	for s := range ch {
		fmt.Println(s)
	}
}
