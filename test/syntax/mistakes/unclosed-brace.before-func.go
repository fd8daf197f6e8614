package main

func a() {
if true {
}

func main() {
}
