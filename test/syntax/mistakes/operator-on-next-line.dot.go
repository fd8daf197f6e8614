package main

func main() {
	b.Write(x)
	.Flush()
}
