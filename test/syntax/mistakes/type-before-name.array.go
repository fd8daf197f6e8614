package main

func main() {
	int[] xs = {1, 2}
}
