package main

import "fmt"

func try(f func()) { defer func() { fmt.Println(recover()) }(); f() }

func main() {
	s, text, a, minus, big := make([]int, 2, 4), "abc", [3]int{}, -1, 5
	try(func() { _ = s[big] })
	try(func() { s[minus] = 1 })
	try(func() { _ = text[big] })
	try(func() { a[big]++ })
	try(func() { _ = s[:big] })
	try(func() { _ = s[big-2:] })
	try(func() { _ = s[minus:] })
	try(func() { _ = text[:big] })
	try(func() { _ = a[:big] })
	try(func() { _ = s[:1:big] })
	try(func() { _ = s[:big:4] })
	try(func() { _ = s[big:1:2] })
	try(func() { _ = s[uint64(minus)] })
	try(func() { _ = [3]int(s) })
}
