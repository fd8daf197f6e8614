package main

func main() {
	println(i++)
}
