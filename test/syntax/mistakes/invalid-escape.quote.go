package main

func main() {
	println("it\'s")
}
