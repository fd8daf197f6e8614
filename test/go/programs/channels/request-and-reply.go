package main

import "fmt"

type request struct {
	n     int
	reply chan<- int
}

func serve(requests <-chan request) {
	total := 0
	for r := range requests {
		total += r.n
		r.reply <- total
	}
}

func main() {
	requests, reply := make(chan request), make(chan int)
	go serve(requests)
	for n := range 4 {
		requests <- request{n, reply}
		fmt.Println(<-reply)
	}
}
