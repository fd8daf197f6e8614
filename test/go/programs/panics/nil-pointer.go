package main

import "fmt"

type user struct{ name string }

func find(id int) *user { return nil }

func main() {
	defer fmt.Println("deferred calls still run")
	u := find(1)
	fmt.Println(u.name)
}
