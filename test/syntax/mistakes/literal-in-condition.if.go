package main

func main() {
	if p == Point{1, 2} {
	}
}
