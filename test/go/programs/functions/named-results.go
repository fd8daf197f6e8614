package main

import (
	"fmt"
	"strconv"
)

func split(n int) (half, rest int)        { half = n / 2; rest = n - half; return }
func swapped() (a, b int)                 { a, b = 1, 2; return b, a }
func blank() (_ int, s string, _ [2]bool) { s = "s"; return }
func widen() (any, error)                 { return narrow() }
func narrow() (int, *strconv.NumError)    { return 1, nil }

func main() {
	fmt.Println(split(7))
	fmt.Println(swapped())
	fmt.Println(blank())
	v, err := widen()
	fmt.Println(v, err == nil)
}
