package main

func main() {
	var xs []int = {1, 2}
}
