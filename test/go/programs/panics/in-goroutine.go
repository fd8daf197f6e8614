package main

import (
	"fmt"
	"time"
)

func worker(jobs []string) {
	fmt.Println(jobs[3])
}

func main() {
	defer func() { fmt.Println("main cannot recover it", recover()) }()
	go worker(nil)
	time.Sleep(time.Second)
}
