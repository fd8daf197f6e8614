package main

import "fmt"

func main() {
	var s uint = 33
	var a int32 = 1 << s
	var b int64 = 1 << s
	var c = uint8(1) << (s - 26)
	var d = 1.0<<s == b
	fmt.Println(a, b, c, d, uint64(1<<s), make([]int, 1.0<<(s-32)))
}
