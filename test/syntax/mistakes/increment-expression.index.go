package main

func main() {
	xs[i++] = 1
}
