package main

import (
	"fmt"
	"math"
)

type point struct {
	X, Y int
	tag  string
}

func main() {
	fmt.Printf("%d|%5d|%-5d|%05d|%+d|% d|%.3d|%x|%#X|%o|%O|%#b\n", 42, 42, 42, -42, 42, 42, 7, -255, 255, 8, 8, 5)
	fmt.Printf("%c|%q|%+q|%U|%#U|%d|%#v\n", '世', '\n', 'é', 0x1F600, 'x', uint64(math.MaxUint64), uint8(200))
	fmt.Printf("%f|%.2f|%8.3f|%-8.1f|%e|%G|%x|%b|%#g|%08.2f\n", math.Pi, 2.675, 1.0005, 0.25, 123456.789, 1e-7, 1.5, 1.0, 2.0, -3.14159)
	fmt.Printf("%.0f %.0f %.0f %.1f %.2e\n", 0.5, 1.5, 2.5, 0.25, 1125.0)
	fmt.Println(1e6, 123456.0, 1e21, 1e-5, float32(0.1), float32(16777216), math.Inf(1), math.NaN(), math.Copysign(0, -1), 1+2i)
	fmt.Printf("%s|%8s|%-8s|%.2s|%q|%#q|%+q|%x|% #X|%05s\n", "go", "héllo", "héllo", "世界!", "a\tb\xff", "raw", "é", "Go", "Go", "ab")
	fmt.Printf("%t|%v|%T|%T|%T|%%\n", true, nil, nil, 'a', []map[string]*point{})

	p := point{1, 2, "a"}
	fmt.Printf("%v|%+v|%#v|%v|%3d\n", p, p, p, &p, []int{1, 2})
	fmt.Printf("%v|%s|%x|%#v|%#v\n", []byte("hi"), []byte("hi"), [2]byte{1, 171}, []byte("hi"), []any{1, "a", nil, 2.0})
	fmt.Printf("%v|%#v|%v|%#v|%v|%#v\n", []int(nil), []int(nil), map[int]int(nil), map[int]int(nil), (*point)(nil), (*point)(nil))
	fmt.Println(map[string]int{"b": 2, "a": 1, "c": 3}, map[point]bool{{2, 1, ""}: true, {1, 9, ""}: false}, map[float64]int{2: 1, math.NaN(): 2, -1: 3})
	fmt.Printf("%[2]d %[1]d %d|%[3]*.[2]*[1]f|%*d\n", 1, 2, 8, -4, 7)

	fmt.Print("a", "b", 1, 2, "c", 3.5, nil, "\n")
	fmt.Println(string(fmt.Appendf([]byte("n="), "%d", 5)), string(fmt.Append(nil, 1, 2)), len(fmt.Appendln(nil)))
	for _, format := range []string{"%d", "%s %s", "plain", "%!", "%", "%[3]d", "%*d", "%.*d", "%w", "%z"} {
		fmt.Println(fmt.Sprintf(format, "text"), fmt.Sprintf(format, p))
	}
}
