package main

import "fmt"

func main() {
	ch := make(chan string, 2)
	for _, s := range []string{"a", "b", "c"} {
		ch <- s
		fmt.Println(len(ch), cap(ch))
	}
}
