package main

import "fmt"

func distance(a, b []rune) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i, x := range a {
		diagonal := row[0]
		row[0] = i + 1
		for j, y := range b {
			cost := 1
			if x == y {
				cost = 0
			}
			diagonal, row[j+1] = row[j+1], min(row[j]+1, row[j+1]+1, diagonal+cost)
		}
	}
	return row[len(b)]
}

func main() {
	fmt.Println(distance([]rune("kitten"), []rune("sitting")), distance([]rune("café"), []rune("cafe")), distance(nil, []rune("go")))
}
