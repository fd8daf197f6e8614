package main

func main() {
	L: else
}
