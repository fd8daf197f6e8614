package main

func main() {
	x := 1
unused:
	for {
	}
}
