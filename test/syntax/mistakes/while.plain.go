package main

func main() {
	while x < 3 {
	x++
	}
}
