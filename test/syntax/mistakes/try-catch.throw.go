package main

func main() {
	throw err
}
