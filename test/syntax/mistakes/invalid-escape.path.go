package main

func main() {
	println("C:\Users\me")
}
