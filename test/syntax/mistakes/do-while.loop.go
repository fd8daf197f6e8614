package main

func main() {
	do {
	println(1)
	} while x < 3
}
