package main

import "fmt"

func channel(name string, c chan int) chan int { fmt.Print(name, " "); return c }
func value(n int) int                          { fmt.Print("value", n, " "); return n }

func main() {
	ready := make(chan int, 1)
	ready <- 7
	got := make([]any, 3)
	var ok bool
	select {
	case channel("send", nil) <- value(0):
	case got[value(1)] = <-channel("blocked", nil):
	case got[value(2)], ok = <-channel("ready", ready):
	}
	fmt.Println(got, ok)
}
