package main

import (
	"fmt"
	"time"
)

type Name string

func (n Name) String() string { return "<" + string(n) + ">" }

type User struct {
	Name
	Age int
}
type Timed struct {
	time.Duration
	int
}

func main() {
	fmt.Printf("%v %+v %d %v\n", User{"ann", 3}, &User{"bo", 4}, Timed{5, 6}, Timed{time.Second, 1})
}
