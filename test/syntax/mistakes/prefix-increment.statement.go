package main

func main() {
	++i
}
