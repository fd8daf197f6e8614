package main

func main() {
	println(09)
}
