package main

import (
	"fmt"
	"sync"
)

type job struct{ id, start int }

func collatz(n int) int {
	steps := 0
	for n != 1 {
		if n%2 == 0 {
			n /= 2
		} else {
			n = 3*n + 1
		}
		steps++
	}
	return steps
}

func main() {
	jobs := make(chan job, 64)
	results := make(chan int, 64)
	var wg sync.WaitGroup
	var mu sync.Mutex
	perWorker := map[int]int{}
	for w := 0; w < 8; w++ {
		wg.Add(1)
		go func(w int) {
			defer wg.Done()
			for j := range jobs {
				results <- collatz(j.start)
				mu.Lock()
				perWorker[w]++
				mu.Unlock()
			}
		}(w)
	}
	go func() {
		for i := 1; i <= 200_000; i++ {
			jobs <- job{i, i}
		}
		close(jobs)
		wg.Wait()
		close(results)
	}()
	total, done := 0, 0
	for steps := range results {
		total += steps
	}
	for _, n := range perWorker {
		done += n
	}
	fmt.Println(total, done)
}
