package main

import "fmt"

var calls int

func index() int { calls++; return 0 }

type counter struct{ n int }

var shared counter

func get() *counter { calls++; return &shared }

func main() {
	s, m := []int{1}, map[int]string{}
	s[index()] += 5
	s[index()]++
	m[index()] += "x"
	get().n -= 2
	fmt.Println(calls, s, m, shared)
}
