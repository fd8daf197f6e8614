package main

func main() {
	do {
	x++
	} while (x < 3)
}
