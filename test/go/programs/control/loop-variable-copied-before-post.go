package main

import "fmt"

type state struct{ n int }

func main() {
	var ps []*int
	for i := 0; i < 6; i++ {
		ps = append(ps, &i)
		if i%2 == 0 {
			i++
			continue
		}
	}
	for _, p := range ps {
		fmt.Print(*p, " ")
	}
	var ss []*state
	for s := (state{}); s.n < 3; s.n++ {
		ss = append(ss, &s)
	}
	fmt.Println(*ss[0], *ss[1], *ss[2])
	for i, get := 0, func() int { return -1 }; i < 2; i++ {
		fmt.Print(get(), " ")
		get = func() int { return i }
	}
	fmt.Println()
}
