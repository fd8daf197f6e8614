package main

import (
	"fmt"
	"time"
)

func main() {
	message := ""
	go func() { message = "done" }()
	time.Sleep(5 * time.Millisecond)
	fmt.Println(message)
}
