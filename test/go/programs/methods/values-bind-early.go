package main

import "fmt"

type tag struct{ s string }

func (t tag) show() string  { return t.s }
func (t *tag) live() string { return t.s }

func main() {
	t := tag{"before"}
	show, live, viaPointer := t.show, t.live, (&t).show
	var i interface{ show() string } = &t
	viaInterface := i.show
	t.s = "after"
	i = nil
	fmt.Println(show(), live(), viaPointer(), viaInterface())
}
