package main

func main() {
	if a {
	} elif b {
	}
}
