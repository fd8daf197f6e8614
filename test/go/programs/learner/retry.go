package main

import (
	"errors"
	"fmt"
	"io"
	"time"
)

type temporary interface{ Temporary() bool }
type busy struct{}

func (busy) Error() string   { return "busy" }
func (busy) Temporary() bool { return true }

func main() {
	results := []error{busy{}, fmt.Errorf("dial: %w", busy{}), io.ErrUnexpectedEOF, nil}
	for attempt, wait := 0, time.Millisecond; ; attempt, wait = attempt+1, wait*2 {
		var t temporary
		if err := results[attempt]; !errors.As(err, &t) {
			fmt.Println("giving up:", err)
			break
		}
		fmt.Println("retry in", wait)
		time.Sleep(wait)
	}
}
