package main

import (
	"fmt"
	"runtime"
)

func try(f func()) { defer func() { _, ok := recover().(runtime.Error); fmt.Print(ok, " ") }(); f() }

type T struct {
	n int
	a [2]int
}

func (T) value()    {}
func (*T) pointer() {}

type E struct{ *T }

func main() {
	var p *T
	var a *[2]int
	var n *int
	var e error
	var f func()
	try(func() { _ = p.n })
	try(func() { p.a[1] = 1 })
	try(func() { _ = *p })
	try(func() { _ = &p.n })
	try(func() { p.value() })
	try(func() { p.pointer() })
	try(func() { _ = p.value })
	try(func() { _ = a[:] })
	try(func() {
		for _, v := range a {
			_ = v
		}
	})
	try(func() { *n = 1 })
	try(func() { _ = e.Error })
	try(f)
	try(func() { _ = E{}.n })
	try(func() { E{}.pointer() })
	try(func() { *p = T{} })
	fmt.Println()
}
