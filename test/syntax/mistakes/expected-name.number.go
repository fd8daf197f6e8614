package main

func main() {
	var 2x int
}
