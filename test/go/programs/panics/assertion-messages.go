package main

import (
	"fmt"
	"io"
	"strconv"
)

func try(f func()) { defer func() { fmt.Println(recover()) }(); f() }

type T struct{}

func main() {
	var none any
	var err error = io.EOF
	try(func() { _ = none.(int) })
	try(func() { _ = none.(error) })
	try(func() { _ = any("s").(int) })
	try(func() { _ = any(T{}).(fmt.Stringer) })
	try(func() { _ = err.(*strconv.NumError) })
	try(func() { _ = any(&T{}).(T) })
	outer := any(T{})
	try(func() { type T struct{}; _ = outer.(T) })
}
