package main

import (
	"fmt"
	"sync"
)

func worker(jobs <-chan int, results chan<- [2]int, wg *sync.WaitGroup) {
	defer wg.Done()
	for j := range jobs {
		results <- [2]int{j, j * j}
	}
}

func main() {
	jobs, results := make(chan int), make(chan [2]int)
	var wg sync.WaitGroup
	for range 3 {
		wg.Add(1)
		go worker(jobs, results, &wg)
	}
	go func() {
		for j := range 8 {
			jobs <- j
		}
		close(jobs)
		wg.Wait()
		close(results)
	}()
	squares := map[int]int{}
	for r := range results {
		squares[r[0]] = r[1]
	}
	fmt.Println(squares)
}
