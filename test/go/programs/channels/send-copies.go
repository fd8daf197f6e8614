package main

import "fmt"

type message struct{ body [2]int }

func main() {
	ch := make(chan message, 2)
	m := message{}
	ch <- m
	m.body[0] = 1
	select {
	case ch <- m:
	default:
	}
	m.body[1] = 2
	close(ch)
	a, b, c := <-ch, <-ch, <-ch
	c.body[0] = 5
	fmt.Println(a, b, c, <-ch)
}
