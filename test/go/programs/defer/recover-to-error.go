package main

import (
	"errors"
	"fmt"
	"runtime"
)

func divide(a, b int) (q int, err error) {
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("recovered: %w", r.(error))
		}
	}()
	q = -1
	return a / b, nil
}
func zeroed() (int, string) { defer func() { recover() }(); panic(1) }

func main() {
	fmt.Println(divide(6, 3))
	q, err := divide(1, 0)
	var re runtime.Error
	fmt.Println(q, err, errors.As(err, &re))
	fmt.Println(zeroed())
}
