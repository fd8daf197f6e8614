package main

import (
	"fmt"
	"sync"
	"time"
)

func main() {
	var guarded struct {
		sync.Mutex
		n int
	}
	var wg sync.WaitGroup
	for range 20 {
		wg.Go(func() {
			for range 500 {
				guarded.Lock()
				guarded.n++
				guarded.Unlock()
			}
		})
	}
	wg.Wait()
	fmt.Printf("%v %+v %v\n", &guarded, &wg, &sync.RWMutex{})
	fmt.Println(guarded.TryLock(), guarded.TryLock())

	// A waiting writer keeps later readers out.
	var rw sync.RWMutex
	rw.RLock()
	wg.Go(func() {
		rw.Lock()
		fmt.Println("writer")
		rw.Unlock()
	})
	time.Sleep(30 * time.Millisecond)
	fmt.Println(rw.TryRLock(), rw.TryLock())
	wg.Go(func() {
		reader := rw.RLocker()
		reader.Lock()
		fmt.Println("late reader")
		reader.Unlock()
	})
	time.Sleep(30 * time.Millisecond)
	rw.RUnlock()
	wg.Wait()

	// One that locks again at once must not starve the others.
	var mu sync.Mutex
	stop := false
	wg.Go(func() {
		for done := false; !done; {
			mu.Lock()
			time.Sleep(time.Millisecond)
			done = stop
			mu.Unlock()
		}
	})
	time.Sleep(5 * time.Millisecond)
	mu.Lock()
	stop = true
	mu.Unlock()
	wg.Wait()

	changed, turn := sync.NewCond(&mu), 0
	for i := range 4 {
		wg.Go(func() {
			mu.Lock()
			defer mu.Unlock()
			for turn != i {
				changed.Wait()
			}
			fmt.Print(i, " ")
			turn++
			changed.Broadcast()
		})
	}
	wg.Wait()
	fmt.Println()
}
