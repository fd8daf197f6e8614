package main

import "sync"

func main() {
	var wg sync.WaitGroup
	wg.Add(1)
	go func(own sync.WaitGroup) { own.Done() }(wg)
	wg.Wait()
}
