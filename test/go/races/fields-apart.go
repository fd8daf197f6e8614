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
	var a account
	var wg sync.WaitGroup
	wg.Go(func() {
		a.deposit(1)
	})
	wg.Go(func() {
		a.visits++
	})
	wg.Wait()
	fmt.Println(a.balance, a.visits)
}
