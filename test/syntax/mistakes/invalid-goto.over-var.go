package main

func main() {
	goto end
	x := 1
	var a, b = x, x
	println(a, b)
end:
}
