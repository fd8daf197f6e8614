package main

import "fmt"

func tail[T ~string | ~[]byte](s T) (T, byte, int) {
	return s[1:], s[0], len(append([]byte("x"), s...))
}
func sum[A ~[2]int | ~[]int](a A) int { a[0]++; return a[0] + a[1] }

func main() {
	fmt.Println(tail("go"))
	fmt.Println(tail([]byte("go")))
	array, slice := [2]int{1, 2}, []int{1, 2}
	x, y := sum(array), sum(slice)
	fmt.Println(x, y, array, slice)
}
