package main

import "fmt"

func main() {
	m, ch, s := map[int]int{1: 1, 2: 2}, make(chan int), []int{0, 0}
	func() {
		defer delete(m, 1)
		defer close(ch)
		defer copy(s, []int{7})
		defer println("to stderr", len(m))
	}()
	_, open := <-ch
	fmt.Println(m, open, s)
}
