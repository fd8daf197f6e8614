package main

func main() {
	f := (x) => x
}
