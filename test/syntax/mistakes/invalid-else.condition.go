package main

func main() {
	if x {
	} else (y) {
	}
}
