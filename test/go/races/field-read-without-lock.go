package main

import (
	"fmt"
	"sync"
)

type account struct {
	mu              sync.Mutex
	balance, visits int
}

func (a *account) deposit(n int) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.balance += n
}

func main() {
	a := &account{}
	seen := 0
	var wg sync.WaitGroup
	wg.Go(func() {
		a.deposit(1)
	})
	wg.Go(func() {
		seen = a.balance
	})
	wg.Wait()
	fmt.Println(seen < 2)
}
