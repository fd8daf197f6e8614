package main

func main() {
	p->x = 1
}
