package main

import (
	"fmt"
	"math"
	"sort"
)

type Shape interface {
	Area() float64
	fmt.Stringer
}
type Rect struct{ W, H float64 }
type Circle struct{ R float64 }

func (r Rect) Area() float64     { return r.W * r.H }
func (r Rect) String() string    { return fmt.Sprintf("%gx%g", r.W, r.H) }
func (c *Circle) Area() float64  { return math.Pi * c.R * c.R }
func (c *Circle) String() string { return fmt.Sprint("r=", c.R) }

var _ Shape = (*Circle)(nil)

func main() {
	shapes := []Shape{&Circle{2}, Rect{2, 3}, &Rect{1, 0.5}}
	sort.Slice(shapes, func(i, j int) bool { return shapes[i].Area() < shapes[j].Area() })
	for _, s := range shapes {
		fmt.Printf("%-8v %7.3f %T\n", s, s.Area(), s)
	}
	fmt.Println(Circle{1})
}
