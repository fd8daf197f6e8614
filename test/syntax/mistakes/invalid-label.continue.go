package main

func main() {
	a:
	switch {
	default:
	continue a
	}
}
