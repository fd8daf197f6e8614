package main

func main() {
	if a && b = c {
	}
}
