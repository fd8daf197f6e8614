package main

import (
	"fmt"
	"strings"
)

type Handler interface{ Serve(string) string }
type HandlerFunc func(string) string

func (f HandlerFunc) Serve(s string) string { return f(s) }
func wrap(tag string, next Handler) Handler {
	return HandlerFunc(func(s string) string { return "<" + tag + ">" + next.Serve(s) + "</" + tag + ">" })
}

func main() {
	fmt.Println(wrap("b", wrap("i", HandlerFunc(strings.ToUpper))).Serve("hi"))
}
