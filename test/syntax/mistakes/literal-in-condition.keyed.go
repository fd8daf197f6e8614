package main

func main() {
	if p == Point{x: 1} {
	}
}
