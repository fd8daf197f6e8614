package main

func main() {
	var s []int
	var e error
	print("a", 1, true, "\n")
	println("b", -2, uint64(1<<63), 'x', 1.5, float32(0.1), 1e100, 2i, len(s), e == nil)
	println()
}
