package main

import "fmt"

func main() {
	m := map[int]bool{}
	for i := range 50 {
		m[i] = true
	}
	visits := 0
	for k := range m {
		visits++
		delete(m, k^1)
	}
	fmt.Println(visits, len(m))
}
