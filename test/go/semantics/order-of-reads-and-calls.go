package main

import "fmt"

type T struct{ a, b int }

var g int

func main() {
	x := 1
	inc := func() int { x++; return x }
	fmt.Println(x, inc(), x)
	s := "a"
	ch := func() int { s += "b"; return 0 }
	fmt.Println(s, ch())
	t := T{}
	mt := func() int { t.a++; return 0 }
	fmt.Println(t, mt())
	fmt.Println(t.a, mt())
	sl := []int{1}
	ms := func() int { sl = append(sl, 1); sl[0]++; return 0 }
	fmt.Println(sl, ms())
	fmt.Println(sl[0], ms())
	fmt.Println(len(sl), ms())
	fmt.Println(sl[:], ms())
	m := map[int]int{}
	mm := func() int { m[0]++; return 0 }
	fmt.Println(m[0], mm())
	fmt.Println(x+1, inc())
	fmt.Println(x + inc())
	y := x + inc()
	fmt.Println(y, x)
	b := false
	mb := func() int { b = !b; return 0 }
	fmt.Println(b, mb())
	fmt.Println(!b, mb())
	f := 1.5
	mf := func() int { f++; return 0 }
	fmt.Println(f, mf())
	var u8 uint8
	mu := func() int { u8++; return 0 }
	fmt.Println(u8, mu())
	p := &x
	fmt.Println(*p, inc())
	fmt.Println(T{x, inc()}, []int{x, inc()}, map[int]int{x: inc()})
	fmt.Println(s+"z", ch())
	bs := []byte("a")
	fmt.Println(string(bs), func() int { bs[0]++; return 0 }())
	x += inc()
	fmt.Println(x)
	a := [2]int{}
	ma := func() int { a[0]++; return 0 }
	fmt.Println(a, ma())
	two := func(a, b int) { fmt.Println(a, b) }
	two(x, inc())
	two(m[0], mm())
	two(sl[0], ms())
	two(t.a, mt())
	fmt.Println(x == inc(), float64(x), inc())
	type One struct{ v int }
	o := One{}
	fmt.Println(o, func() int { o.v++; return 0 }())
	type Sl struct{ v []int }
	q := Sl{}
	fmt.Println(q, func() int { q.v = append(q.v, 1); return 0 }())
}
