package main

import (
	"fmt"
	"time"
)

func main() {
	ticker := time.NewTicker(5 * time.Millisecond)
	for i := range 3 {
		<-ticker.C
		fmt.Println("tick", i)
	}
	ticker.Stop()
	fired := make(chan string)
	cancelled := time.AfterFunc(time.Hour, func() { fired <- "late" })
	time.AfterFunc(time.Millisecond, func() { fired <- "soon" })
	fmt.Println(<-fired, cancelled.Stop(), cancelled.Stop())
}
