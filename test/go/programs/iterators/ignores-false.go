package main

import "fmt"

func stubborn(yield func(int) bool) { yield(1); yield(2) }

var saved func(int) bool

func try(f func()) { defer func() { fmt.Println(recover()) }(); f() }

func main() {
	try(func() {
		for range stubborn {
			break
		}
	})
	try(func() {
		for range func(yield func(int) bool) { saved = yield } {
		}
		saved(1)
	})
	try(func() {
		for range func(yield func() bool) { defer func() { recover() }(); yield() } {
			panic("body")
		}
	})
}
