package main

import "fmt"

type guard struct{ name string }

func (g guard) catch() { fmt.Println(g.name, recover()) }

type outer struct{ guard }

func generic[T any]() { fmt.Println("generic", recover()) }

func main() {
	func() { defer guard{"method"}.catch(); panic(1) }()
	func() { var i interface{ catch() } = &outer{guard{"interface"}}; defer i.catch(); panic(2) }()
	func() { f := guard{"value"}.catch; defer f(); panic(3) }()
	func() { defer generic[int](); panic(4) }()
}
