package main

import "fmt"

func main() {
	row := make([]int, 2)
	shared := [][]int{row, row}
	shared[0][0] = 1
	triangle := make([][]int, 5)
	for i := range triangle {
		triangle[i] = make([]int, i+1)
		triangle[i][0], triangle[i][i] = 1, 1
		for j := 1; j < i; j++ {
			triangle[i][j] = triangle[i-1][j-1] + triangle[i-1][j]
		}
	}
	fmt.Println(shared, triangle)
}
