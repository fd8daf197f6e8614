package main

func main() {
	f := func[T any]() {}
}
