package main

import (
	"fmt"
	"time"
)

func main() {
	go func() { time.Sleep(time.Millisecond); fmt.Println("last goroutine ends") }()
	select {}
}
