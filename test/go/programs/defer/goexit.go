package main

import (
	"fmt"
	"runtime"
)

func main() {
	done := make(chan bool)
	go func() {
		defer close(done)
		defer func() { fmt.Println("recover gives", recover()) }()
		func() { defer fmt.Println("inner"); runtime.Goexit() }()
		fmt.Println("never")
	}()
	<-done
	fmt.Println("main goes on")
}
