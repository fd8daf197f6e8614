package main

import "fmt"

type user struct{ name string }

func replace(u *user)   { u = &user{"new"}; u.name += "er" }
func overwrite(u *user) { *u = user{"overwritten"} }

func main() {
	u := &user{"old"}
	snapshot := *u
	replace(u)
	fmt.Println(u)
	overwrite(u)
	fmt.Println(u, snapshot)
}
