package main

import "fmt"

type chain struct{ next *chain }

func (c *chain) length() int {
	if c == nil {
		return 0
	}
	return 1 + c.next.length()
}

type set map[string]bool

func (s set) has(k string) bool { return s[k] }

func main() {
	var c *chain
	var s set
	var i interface{ length() int } = c
	fmt.Println(c.length(), (&chain{&chain{}}).length(), s.has("x"), i.length())
}
