package main

func main() {
	var type string
}
