package main

import "fmt"

type Mode uint8

const (
	Read Mode = 1 << iota
	Write
	Exec
	All = Read | Write | Exec
)

func main() {
	m := All &^ Write
	fmt.Printf("%03b %v %v %08b %T\n", m, m&Write != 0, m&Exec != 0, ^Read, All)
}
