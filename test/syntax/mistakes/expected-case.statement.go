package main

func main() {
	switch x {
	println(1)
	}
}
