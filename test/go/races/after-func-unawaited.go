package main

import (
	"fmt"
	"time"
)

func main() {
	n := 0
	time.AfterFunc(time.Millisecond, func() { n++ })
	time.Sleep(30 * time.Millisecond)
	fmt.Println(n)
}
