package main

import (
	"fmt"
	"strings"
	"time"
)

type Setter[T any] interface {
	*T
	Set(string)
}
type level int

func (l *level) Set(s string)  { *l = level(len(s)) }
func (l level) String() string { return strings.Repeat("*", int(l)) }
func parse[T any, P Setter[T]](words ...string) []T {
	out := make([]T, len(words))
	for i, w := range words {
		P(&out[i]).Set(w)
	}
	return out
}
func join[T fmt.Stringer](xs []T) (s string) {
	for _, x := range xs {
		f := x.String
		s += f() + T.String(x) + ","
	}
	return
}

func main() {
	levels := parse[level]("a", "abc")
	fmt.Println(join(levels), join([]*level{&levels[0]}), join([]fmt.Stringer{time.Second}))
}
