package main

import (
	"context"
	"fmt"
	"time"
)

func generate(ctx context.Context, stopped chan<- error) <-chan int {
	out := make(chan int)
	go func() {
		for n := 0; ; n++ {
			select {
			case out <- n:
			case <-ctx.Done():
				stopped <- ctx.Err()
				return
			}
		}
	}()
	return out
}

func main() {
	stopped := make(chan error)
	ctx, cancel := context.WithCancel(context.Background())
	for n := range generate(ctx, stopped) {
		if n == 3 {
			break
		}
	}
	cancel()
	fmt.Println(<-stopped)
	ctx, cancel = context.WithTimeout(context.Background(), 10*time.Millisecond)
	defer cancel()
	generate(ctx, stopped)
	fmt.Println(<-stopped)
}
