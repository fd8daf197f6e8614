package main

func main() {
	f(xs..., 1)
}
