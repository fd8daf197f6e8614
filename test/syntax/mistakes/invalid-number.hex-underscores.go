package main

func main() {
	println(0x1__0)
}
