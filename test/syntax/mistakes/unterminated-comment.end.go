package main

func main() {
	println(1)
	/* to do
}
