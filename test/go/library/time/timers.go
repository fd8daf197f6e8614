package main

import (
	"fmt"
	"strings"
	"time"
)

const beat = 40 * time.Millisecond

func ready(c <-chan time.Time) bool {
	select {
	case <-c:
		return true
	default:
		return false
	}
}

func main() {
	start := time.Now()
	fmt.Println(strings.Contains(start.String(), " m=+0."), strings.Contains(start.Round(0).String(), "m="))

	// Since Go 1.23 a tick that nobody received can be taken back.
	timer := time.NewTimer(beat)
	time.Sleep(2 * beat)
	fmt.Println(len(timer.C), cap(timer.C), timer.Stop(), ready(timer.C), timer.Stop())
	fmt.Println(timer.Reset(beat), timer.Reset(beat))
	<-timer.C
	fmt.Println(timer.Stop(), ready(time.After(0)), time.Since(start) >= 3*beat)

	ticker := time.NewTicker(beat)
	time.Sleep(3*beat + beat/2)
	fmt.Println(ready(ticker.C), ready(ticker.C))
	first, second := <-ticker.C, <-ticker.C
	fmt.Println(second.Sub(first).Round(beat))
	ticker.Reset(time.Hour)
	time.Sleep(2 * beat)
	fmt.Println(ready(ticker.C), time.Tick(0) == nil)

	order := make(chan int, 3)
	for _, n := range []int{3, 1, 2} {
		time.AfterFunc(time.Duration(n)*beat, func() { order <- n })
	}
	cancelled := time.AfterFunc(beat, func() { order <- 0 })
	fmt.Println(cancelled.Stop(), <-order, <-order, <-order)

	ticker.Stop()
	<-ticker.C
}
