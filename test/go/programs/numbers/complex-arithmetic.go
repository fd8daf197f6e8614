package main

import "fmt"

func main() {
	a, b := 3+4i, complex(1, -2)
	fmt.Println(a+b, a-b, a*b, a/b, -a, a == b, real(a), imag(b))
	small := complex64(a) / 3
	small *= 1i
	small++
	var zero complex128
	fmt.Printf("%v %T %T %.2f\n", small, small, real(small), complex128(small))
	fmt.Println(a/zero, zero/zero, map[complex128]int{a: 1}[3+4i])
}
