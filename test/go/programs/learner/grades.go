package main

import "fmt"

type Student struct {
	Name  string
	Marks []float64
}

func (s Student) Mean() (m float64) {
	for _, x := range s.Marks {
		m += x
	}
	return m / float64(len(s.Marks))
}

func main() {
	class := []Student{{"Ana", []float64{91, 78.5}}, {"Bo", nil}, {"Chloé", []float64{60, 70, 81}}}
	for i, s := range class {
		fmt.Printf("%2d. %-6s|%6.1f|%5.1f%%|%t\n", i+1, s.Name, s.Mean(), s.Mean()/1.2, s.Mean() >= 75)
	}
}
