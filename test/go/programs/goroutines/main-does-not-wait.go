package main

import (
	"fmt"
	"runtime"
	"time"
)

func main() {
	go func() { defer fmt.Println("never"); time.Sleep(time.Hour) }()
	go func() { select {} }()
	fmt.Println("bye", runtime.NumGoroutine())
}
