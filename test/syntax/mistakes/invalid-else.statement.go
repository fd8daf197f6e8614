package main

func main() {
	if x {
	} else return
}
