package main

func main() {
	goto inside
	if true {
	inside:
	}
}
