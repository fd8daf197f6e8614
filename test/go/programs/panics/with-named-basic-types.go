package main

type code int
type reason string

func main() {
	defer panic(reason("why"))
	defer panic(2.5)
	defer panic(true)
	panic(code(7))
}
