package main

import (
	"fmt"
	"math"
)

func main() {
	var a int8 = 127
	var b uint8 = 255
	var c int16 = -32768
	var d uint16
	var e int32 = math.MaxInt32
	var f uint32
	var g int64 = math.MaxInt64
	var h uint64
	a++
	b++
	c--
	d--
	e++
	f--
	g++
	h--
	fmt.Println(a, b, c, d, e, f, g, h)
	fmt.Println(-a, -e, -g, -h, ^b, ^d, ^g, ^h)
	fmt.Println(a*a, c*c, d*d, e*3, f*f, g*2, h*h)
}
