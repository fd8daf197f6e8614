package main

import "sync"

func main() {
	var wg sync.WaitGroup
	wg.Go(func() { panic("in a task") })
	wg.Wait()
}
