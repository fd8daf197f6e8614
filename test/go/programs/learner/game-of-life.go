package main

import "fmt"

type board [5][5]bool

func (b board) next() (out board) {
	for r := range b {
		for c := range b[r] {
			n := 0
			for i := range 9 {
				if i != 4 && b[(r+i/3+4)%5][(c+i%3+4)%5] {
					n++
				}
			}
			out[r][c] = n == 3 || n == 2 && b[r][c]
		}
	}
	return
}

func main() {
	start := board{{1: true}, {2: true}, {true, true, true}}
	period := 1
	for b := start.next(); b != start; b = b.next() {
		period++
	}
	fmt.Println(period)
}
