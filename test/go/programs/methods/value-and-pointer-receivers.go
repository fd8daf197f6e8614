package main

import "fmt"

type counter struct{ n int }

func (c counter) lost()  { c.n++ }
func (c *counter) kept() { c.n++ }

func main() {
	var c counter
	p := &c
	c.lost()
	c.kept()
	p.lost()
	p.kept()
	all := []counter{{}}
	all[0].kept()
	for _, each := range all {
		each.kept()
	}
	fmt.Println(c, all)
}
