package main

import (
	"fmt"
	"os"
)

func main() {
	defer fmt.Println("never")
	fmt.Println("out")
	fmt.Fprintln(os.Stderr, "fatal: no input")
	os.Exit(3)
}
