package main

import (
	"fmt"
	"time"
)

func main() {
	n := 0
	n++
	done := make(chan bool)
	time.AfterFunc(time.Millisecond, func() {
		n++
		close(done)
	})
	<-done
	fmt.Println(n)
}
