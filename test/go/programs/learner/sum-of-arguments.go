// args: 1 2.5 "not a number" -4
package main

import (
	"fmt"
	"os"
	"strconv"
)

func main() {
	sum := 0.0
	for i, arg := range os.Args[1:] {
		x, err := strconv.ParseFloat(arg, 64)
		if err != nil {
			fmt.Fprintf(os.Stderr, "argument %d: %v\n", i+1, err)
			continue
		}
		sum += x
	}
	fmt.Println(sum)
}
