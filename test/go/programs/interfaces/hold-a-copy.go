package main

import "fmt"

type gauge struct{ level int }

func (g gauge) Raise() int { g.level++; return g.level }

func main() {
	g := gauge{1}
	var byValue, byPointer interface{ Raise() int } = g, &g
	g.level = 10
	fmt.Println(byValue.Raise(), byValue.Raise(), byPointer.Raise(), byPointer.Raise(), g)
}
