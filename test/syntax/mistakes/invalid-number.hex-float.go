package main

func main() {
	println(0x1.8)
}
