package main

import (
	"context"
	"fmt"
	"time"
)

func main() {
	ctx, cancel := context.WithCancel(context.Background())
	reason := ""
	go func() {
		reason = "enough"
		cancel()
	}()
	for ctx.Err() == nil {
		time.Sleep(5 * time.Millisecond)
	}
	fmt.Println(reason)
}
