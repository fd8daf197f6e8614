package main

import (
	_ "app/zebra"

	"app/apple"
	"app/internal/trace"
)

var first = trace.Say("main.go variable")

func init() { trace.Say("main.go init") }

func main() { trace.Say(apple.Name) }
-- go.mod --
module app

go 1.26
-- a.go --
package main

import "app/internal/trace"

var second = trace.Say("a.go variable")

func init() { trace.Say("a.go init") }
-- zebra/z.go --
package zebra

import "app/internal/trace"

func init() { trace.Say("zebra") }
-- apple/a.go --
package apple

import "app/internal/trace"

var Name = trace.Say("apple")
-- internal/trace/trace.go --
package trace

func Say(s string) string {
	println(s)
	return s
}
