package main

func main() {
	type T struct{ x int 5 }
}
