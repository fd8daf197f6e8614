package main

func main() {
	for i, x in xs {
	}
}
