package main

import (
	"fmt"
	"strconv"
)

func main() {
	_, err := strconv.Atoi("x")
	panic(fmt.Errorf("reading the count: %w", err))
}
