package main

import (
	"fmt"
	"time"
)

func slow(d time.Duration) <-chan string {
	c := make(chan string, 1)
	go func() { time.Sleep(d); c <- "answer" }()
	return c
}

func main() {
	for _, d := range []time.Duration{time.Millisecond, 2 * time.Second} {
		select {
		case s := <-slow(d):
			fmt.Println(s)
		case <-time.After(300 * time.Millisecond):
			fmt.Println("timed out")
		}
	}
}
