package main

func main() {
	for (String s : names) {
	}
}
