package main

import "fmt"

func t(name string, v bool) bool { fmt.Print(name); return v }

func main() {
	fmt.Println(t("a", false) && t("b", true) || t("c", true) && !t("d", true) || t("e", true))
	var p *struct{ n int }
	ch := make(chan bool, 1)
	fmt.Println(p != nil && p.n > 0, p == nil || <-ch)
}
