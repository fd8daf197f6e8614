package main

import "fmt"

func main() {
	ch := make(chan string, 3)
	ch <- "a"
	ch <- "b"
	close(ch)
	for range 3 {
		n := len(ch)
		v, ok := <-ch
		fmt.Printf("%d %q %v\n", n, v, ok)
	}
	var none chan int
	fmt.Println(len(none), cap(none), none == nil, (<-chan string)(ch) == ch)
}
