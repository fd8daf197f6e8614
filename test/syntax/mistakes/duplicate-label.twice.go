package main

func main() {
	a:
	goto a
	a:
	return
}
