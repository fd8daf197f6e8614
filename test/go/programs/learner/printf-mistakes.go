package main

import "fmt"

func main() {
	format := []string{"%d\n", "%s %s\n", "%.2f\n", "no verb\n", "%z\n"}
	for _, f := range format {
		fmt.Printf(f, "text")
	}
	fmt.Printf(format[2], 3)
	fmt.Print(1, 2, "a", "b", 3, "\n")
}
