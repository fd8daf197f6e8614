package main

import "fmt"

type Number interface {
	~int8 | ~uint8 | ~int | ~uint64 | ~float32 | ~float64
}

func mean[T Number](xs ...T) T {
	var sum T
	for _, x := range xs {
		sum += x
	}
	return sum / T(len(xs))
}
func half[T Number]() T                            { return T(1) / 2 }
func add[T ~string | ~int | ~complex128](a, b T) T { return a + b }

func main() {
	fmt.Println(mean[int8](100, 100), mean[uint8](200, 100), mean(1, 2), mean(1, 2.0), mean[float32](0.1, 0.2), mean[uint64](1<<63, 1<<62))
	fmt.Println(half[int](), half[float64](), add("a", "b"), add(1, 2), add(1i, 2))
}
