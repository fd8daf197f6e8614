package main

func main() {
	x := i++
}
