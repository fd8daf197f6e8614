package main

import "fmt"

func main() {
	numbers := make(chan int)
	go func(out chan<- int) {
		for n := 2; ; n++ {
			out <- n
		}
	}(numbers)
	for range 25 {
		prime, in, out := <-numbers, numbers, make(chan int)
		fmt.Print(prime, " ")
		go func() {
			for n := range in {
				if n%prime != 0 {
					out <- n
				}
			}
		}()
		numbers = out
	}
	fmt.Println()
}
