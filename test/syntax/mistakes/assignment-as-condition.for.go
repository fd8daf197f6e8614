package main

func main() {
	for x = 1 {
	}
}
