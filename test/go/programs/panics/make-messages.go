package main

import "fmt"

func try(f func()) { defer func() { fmt.Println(recover()) }(); f() }

var sink any

func main() {
	minus, huge := -1, 1<<62
	try(func() { sink = make([]int, minus) })
	try(func() { sink = make([]int, 2, -minus) })
	try(func() { sink = make([]int, huge) })
	try(func() { sink = make(chan int, minus) })
	try(func() { sink = make(map[int]int, minus) })
	try(func() { sink = 1 << minus })
	try(func() { sink = huge % (minus + 1) })
}
