package main

func main() {
	@Override
}
