package main

import "fmt"

func source(ns ...int) chan int {
	c := make(chan int)
	go func() {
		for _, n := range ns {
			c <- n
		}
		close(c)
	}()
	return c
}

func main() {
	a, b, sum := source(1, 2, 3), source(10, 20), 0
	for a != nil || b != nil {
		select {
		case n, ok := <-a:
			if !ok {
				a = nil
			}
			sum += n
		case n, ok := <-b:
			if !ok {
				b = nil
			}
			sum += n
		}
	}
	fmt.Println(sum)
}
