package main

import (
	"context"
	"fmt"
	"time"
)

func main() {
	ctx, cancel := context.WithTimeout(context.Background(), 20*time.Millisecond)
	defer cancel()
	n := 0
	go func() {
		for ctx.Err() == nil {
			n++
			time.Sleep(5 * time.Millisecond)
		}
	}()
	<-ctx.Done()
	fmt.Println(n > 0)
}
