package main

import "fmt"

func main() {
	ch := make(chan string)
	go func() { defer func() { ch <- "one"; r := recover(); ch <- fmt.Sprint(r) }(); panic("two") }()
	fmt.Println(<-ch, recover(), <-ch)
}
