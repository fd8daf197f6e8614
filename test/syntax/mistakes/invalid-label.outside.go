package main

func main() {
	a:
	for {
	break a
	}
	for {
	continue a
	}
}
