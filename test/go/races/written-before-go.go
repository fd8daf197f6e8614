package main

import (
	"fmt"
)

func main() {
	n := 1
	n++
	done := make(chan bool)
	go func() {
		n++
		done <- true
	}()
	<-done
	fmt.Println(n)
}
