package main

import "fmt"

type box struct{ n int }

func named() (n int)       { defer func() { n *= 2 }(); return 21 }
func unnamed() int         { n := 21; defer func() { n *= 2 }(); return n }
func structured() box      { b := box{1}; defer func() { b.n++ }(); return b }
func namedStruct() (b box) { p := &b; defer func() { p.n++ }(); return box{5} }

func main() {
	fmt.Println(named(), unnamed(), structured(), namedStruct())
}
