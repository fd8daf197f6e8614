package main

import "fmt"

type options struct {
	retries *int
	name    *string
}

func main() {
	n := 3
	o := options{new(n + 1), new("go")}
	p := new(n)
	*p = 9
	r := new([2]int{1, 2})
	c := new(*r)
	c[0] = 5
	fmt.Printf("%d %s %d %v %v %T %T\n", *o.retries, *o.name, n, *r, *c, new(1.5), new(*int))
}
