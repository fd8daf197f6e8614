package main

import "fmt"

func main() {
	var grid [2][3]int
	row := grid[0]
	row[0] = 1
	grid[1][2] = 5
	other := grid
	other[1][2]++
	grid[0], grid[1] = grid[1], grid[0]
	fmt.Println(grid, other, row)
}
