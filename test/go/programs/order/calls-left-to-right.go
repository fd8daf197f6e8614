package main

import "fmt"

func t(n int) int              { fmt.Print(n, " "); return n }
func pick() func(int, int) int { fmt.Print("pick "); return func(a, b int) int { return a + b } }

type pair struct{ a, b int }

func main() {
	_ = t(1) + t(2)*t(3)
	_ = pick()(t(4), t(5))
	_ = pair{b: t(6), a: t(7)}
	_ = map[int]int{t(8): t(9)}
	s := make([]int, 20)
	s[t(10)], s[t(11)] = t(12), t(13)
	_ = s[t(14):t(15):t(16)]
	_ = []int{2: t(17), 0: t(18)}
	fmt.Println()
}
