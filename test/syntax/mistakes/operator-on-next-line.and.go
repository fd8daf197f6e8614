package main

func main() {
	ok := true
	&& false
}
