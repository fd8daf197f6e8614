package main

import "fmt"

func main() {
	ping, pong := make(chan int), make(chan int)
	go func() {
		for n := range ping {
			pong <- n * 2
		}
		close(pong)
	}()
	n := 1
	for range 5 {
		ping <- n
		n = <-pong + 1
	}
	close(ping)
	v, ok := <-pong
	fmt.Println(n, v, ok)
}
