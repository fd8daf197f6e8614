package main

func main() {
	range := 5
}
