package main

func main() {
	String name = "a"
}
