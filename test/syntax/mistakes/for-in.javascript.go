package main

func main() {
	for (const x of xs) {
	}
}
