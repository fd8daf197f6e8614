package main

import "fmt"

func try(f func()) { defer func() { fmt.Println(recover()) }(); f() }

func main() {
	var none chan int
	ch := make(chan int, 1)
	close(ch)
	try(func() { close(none) })
	try(func() { close(ch) })
	try(func() { ch <- 1 })
	try(func() {
		select {
		case ch <- 1:
		default:
		}
	})
}
