package main

import (
	"fmt"
	"time"
)

func main() {
	done := make(chan struct{})
	config := ""
	go func() {
		close(done)
		config = "set"
	}()
	<-done
	time.Sleep(5 * time.Millisecond)
	fmt.Println(config)
}
