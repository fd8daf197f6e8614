package main

func main() {
	d := new Dog()
}
