package main

import "fmt"

type cache struct{ items map[string]int }

func (c *cache) put(k string) {
	c.items[k] = 1
}

func main() {
	var c cache
	fmt.Println(c.items["a"])
	c.put("a")
}
