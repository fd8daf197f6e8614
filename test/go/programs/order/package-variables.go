package main

import "fmt"

func trace(name string, v int) int { fmt.Println("init", name); return v }

var (
	a = trace("a", b+c)
	b = trace("b", viaFunction())
	c = trace("c", 1)
	d = trace("d", 2)
	_ = trace("blank", 0)
)

func viaFunction() int { return d }
func init()            { fmt.Println("first init", a); a++ }
func init()            { fmt.Println("second init", a) }

func main() {
	fmt.Println(a, b, c, d)
}
