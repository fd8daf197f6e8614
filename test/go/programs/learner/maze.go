package main

import "fmt"

type cell struct{ row, col int }

func main() {
	maze := []string{"..#....", ".##.##.", "....#..", "#.#...#"}
	steps := map[cell]int{{}: 0}
	for queue := []cell{{}}; len(queue) > 0; queue = queue[1:] {
		for _, d := range [...]cell{{0, 1}, {1, 0}, {0, -1}, {-1, 0}} {
			next := cell{queue[0].row + d.row, queue[0].col + d.col}
			if _, seen := steps[next]; seen || uint(next.row) >= 4 || uint(next.col) >= 7 || maze[next.row][next.col] == '#' {
				continue
			}
			steps[next] = steps[queue[0]] + 1
			queue = append(queue, next)
		}
	}
	fmt.Println(steps[cell{0, 6}], len(steps))
}
