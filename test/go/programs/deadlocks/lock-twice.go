package main

import (
	"fmt"
	"sync"
)

type account struct {
	sync.Mutex
	balance int
}

func (a *account) get() int {
	a.Lock()
	defer a.Unlock()
	return a.balance
}

func main() {
	var a account
	a.Lock()
	fmt.Println(a.get())
}
