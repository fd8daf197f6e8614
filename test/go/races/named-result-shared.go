package main

import (
	"fmt"
	"time"
)

func start() (n int) {
	go func() { n++ }()
	return 5
}

func main() {
	fmt.Println(start() > 0)
	time.Sleep(5 * time.Millisecond)
}
