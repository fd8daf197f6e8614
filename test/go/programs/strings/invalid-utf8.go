package main

import "fmt"

func main() {
	s := "a\xff\xc3(\xe4\xb8\xed\xa0\x80\xf4\x90\x80\x80\xc0\x80"
	for i, r := range s {
		fmt.Print(i, ":", r, " ")
	}
	fmt.Printf("\n%q %x %d\n", s, string([]rune(s)), len([]rune(s)))
	fmt.Println("世"[:2], "世"[:2]+"世"[2:])
}
