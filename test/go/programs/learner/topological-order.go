package main

import "fmt"

func main() {
	needs := map[string][]string{"app": {"db", "log"}, "db": {"log", "net"}, "net": {"log"}}
	done := map[string]bool{}
	var visit func(string, int)
	visit = func(name string, depth int) {
		if done[name] {
			return
		}
		done[name] = true
		for _, n := range needs[name] {
			visit(n, depth+1)
		}
		fmt.Printf("%*s%s\n", depth*2, "", name)
	}
	visit("app", 0)
}
