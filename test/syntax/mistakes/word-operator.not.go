package main

func main() {
	if not ok {
	}
}
