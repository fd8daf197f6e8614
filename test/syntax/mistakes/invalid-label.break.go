package main

func main() {
	a:
	if true {
	break a
	}
}
