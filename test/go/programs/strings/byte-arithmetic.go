package main

import "fmt"

func main() {
	s := "Go2"
	fmt.Println(s[0]+32, string(s[0]+32), s[2]-'0', s[2]-'9', 'a'+1, s[0]*s[1])
	var counts [26]int
	for _, c := range "banana" {
		counts[c-'a']++
	}
	fmt.Println(counts[:3], counts['n'-'a'])
}
