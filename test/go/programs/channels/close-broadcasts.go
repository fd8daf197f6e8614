package main

import "fmt"

func main() {
	start, results := make(chan struct{}), make(chan int)
	for i := range 5 {
		go func() { <-start; results <- i }()
	}
	close(start)
	sum := 0
	for range 5 {
		sum += <-results
	}
	fmt.Println(sum)
}
