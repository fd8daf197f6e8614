package main

import (
	"sync"
)

func bump(p *int) { *p++ }

func main() {
	n := 0
	var wg sync.WaitGroup
	wg.Go(func() {
		bump(&n)
	})
	wg.Go(func() {
		bump(&n)
	})
	wg.Wait()
}
