package main

func main() {
	x := a > b ? a : b
}
