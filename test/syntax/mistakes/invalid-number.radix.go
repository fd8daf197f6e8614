package main

func main() {
	println(0o1.5)
}
