package main

import "fmt"

func main() {
	m := map[string]int{}
	for _, k := range []string{"__proto__", "constructor", "toString", "length", "", "0"} {
		_, had := m[k]
		m[k]++
		fmt.Print(had, " ")
	}
	fmt.Println(m)
}
