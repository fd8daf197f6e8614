package main

import "fmt"

type bag struct{ items []int }

var kept []int

func show(s []int) { fmt.Print(len(s), "/", cap(s), " ") }

func grown(n int) []int {
	s := []int{}
	for i := range n {
		s = append(s, i)
		fmt.Print(cap(s), " ")
	}
	return s
}

func main() {
	for _, try := range []func(){
		func() {
			var s []int
			for i := range 9 {
				s = append(s, i)
				fmt.Print(cap(s), " ")
			}
		},
		func() {
			var s []int
			for i := range 9 {
				s = append(s, i)
				fmt.Print(cap(s), s, " ")
			}
		},
		func() {
			var s []int
			for i := range 9 {
				s = append(s, i)
				show(s)
			}
			kept = s
		},
		func() { grown(6) },
		func() {
			var few, many []int
			few, many = append(few, 1, 2, 3), append(many, 1, 2, 3, 4, 5)
			show(few)
			show(many)
		},
		func() {
			var b bag
			b.items = append(b.items, 1)
			show(b.items)
		},
		func() {
			var names []string
			var bytes []byte
			names, bytes = append(names, "a"), append(bytes, 'b')
			fmt.Print(cap(names), cap(bytes), names[0], string(bytes))
		},
		func() {
			for range 2 {
				var s []int
				s = append(s, 1)
				show(s)
			}
		},
		func() {
			var s []int
			first, second := append(s, 1), append(s, 2)
			show(first)
			show(second)
		},
		func() {
			var s []int
			s = append(s, 1)
			left, right := append(s, 2), append(s, 3)
			fmt.Print(left[1], right[1])
		},
		func() {
			var s []int
			s = append(s, 1)
			p := &s
			show(*p)
		},
		func() {
			text := fmt.Sprint("hello")
			read, changed, runes, printed := []byte(text), []byte(text), []rune(text), []byte(text)
			changed[0] = 'j'
			fmt.Print(cap(read), cap(changed), cap(runes), cap(printed), printed)
		},
	} {
		try()
		fmt.Println()
	}
}
