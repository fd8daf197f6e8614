package main

import "fmt"

type job struct{ id int }

func (j job) run(extra [1]int, done chan<- int) { done <- j.id + extra[0] }

func main() {
	done := make(chan int)
	j, extra := job{1}, [1]int{10}
	go j.run(extra, done)
	j.id, extra[0] = 2, 20
	fmt.Println(<-done)
}
