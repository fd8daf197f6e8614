package main

import "fmt"

func main() {
	ch := make(chan int, 3)
	ch <- 1
	ch <- 2
	close(ch)
	turns := 0
loop:
	for {
		turns++
		select {
		case v, ok := <-ch:
			if !ok {
				break loop
			}
			if v == 1 {
				break
			}
			fmt.Println("got", v)
			continue
		}
		fmt.Println("after select")
	}
	fmt.Println(turns)
}
