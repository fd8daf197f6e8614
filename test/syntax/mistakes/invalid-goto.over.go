package main

func main() {
	goto end
	x := 1
	println(x)
	end:
}
