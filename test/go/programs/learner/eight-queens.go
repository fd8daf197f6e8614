package main

import "fmt"

func solve(row int, cols, up, down uint16) (ways int) {
	if row == 8 {
		return 1
	}
	for free := ^(cols | up | down) & 0xff; free != 0; free &= free - 1 {
		bit := free & -free
		ways += solve(row+1, cols|bit, (up|bit)<<1, (down|bit)>>1)
	}
	return
}

func main() {
	fmt.Println(solve(0, 0, 0, 0))
}
