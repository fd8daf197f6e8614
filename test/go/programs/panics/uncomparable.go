package main

import "fmt"

func try(f func()) { defer func() { fmt.Println(recover()) }(); f() }

type holder struct{ v any }

func main() {
	m := map[any]int{1: 1}
	try(func() { _ = any([]int{}) == any([]int{}) })
	try(func() { _ = holder{m} == holder{m} })
	try(func() { _ = any(struct{ f func() }{}) == any(struct{ f func() }{}) })
	try(func() { m[[]string{}] = 1 })
	try(func() { m[holder{func() {}}]++ })
}
