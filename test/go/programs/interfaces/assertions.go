package main

import "fmt"

type point struct{ x int }

func main() {
	var v any = point{1}
	p, ok := v.(point)
	p.x++
	q, isPointer := v.(*point)
	s, isStringer := v.(fmt.Stringer)
	n, isInt := v.(int)
	fmt.Println(v, p, ok, q, isPointer, s, isStringer, n, isInt)
	switch c := v.(type) {
	case point:
		c.x = 9
	}
	_, ok = any(nil).(any)
	fmt.Println(v, ok)
}
