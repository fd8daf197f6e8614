package main

import "fmt"

type Day int

const (
	Mon Day = iota + 1
	Tue
	Wed
)

func (d Day) String() string { return [...]string{Mon: "Mon", Tue: "Tue", Wed: "Wed"}[d] }

func main() {
	fmt.Println(Mon, []Day{Tue, Wed}, map[Day]Day{Wed: Mon}, struct{ D, d Day }{Tue, Tue})
	fmt.Printf("%d %v %s %q %5v|\n", Wed, Wed, Wed, Wed, Wed)
	fmt.Println(Day(9))
}
