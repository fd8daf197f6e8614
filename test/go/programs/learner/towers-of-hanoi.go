package main

import "fmt"

func main() {
	pegs := [3][]int{{3, 2, 1}}
	var move func(n, from, to int)
	move = func(n, from, to int) {
		if n == 0 {
			return
		}
		move(n-1, from, 3-from-to)
		top := len(pegs[from]) - 1
		pegs[to], pegs[from] = append(pegs[to], pegs[from][top]), pegs[from][:top]
		fmt.Println(pegs)
		move(n-1, 3-from-to, to)
	}
	move(3, 0, 2)
}
