package main

func main() {
	for x in xs {
	}
}
