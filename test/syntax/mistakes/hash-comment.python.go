package main

func main() {
	# add them up
}
