package main

import (
	"time"
)

func main() {
	done := false
	go func() { done = true }()
	for !done {
		time.Sleep(5 * time.Millisecond)
	}
}
