package main

import "fmt"

var answer = make(chan int)
var early = func() int { go func() { answer <- 1; answer <- 2 }(); return <-answer }()

func init() { early += <-answer }

func main() {
	fmt.Println(early)
}
