package main

import "fmt"

type point struct{ x, y int }

func main() {
	p := point{1, 2}
	m := map[string]point{"p": p}
	p.x = 10
	q := m["p"]
	q.y = 20
	zero := m["none"]
	zero.x = 5
	for _, v := range m {
		v.x = 7
	}
	fmt.Println(m, m["none"], p, q)
}
