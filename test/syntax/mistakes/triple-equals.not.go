package main

func main() {
	ok := a !== b
}
