package main

import "fmt"

type Object struct{ constructor, __proto__, prototype, this, 世界 int }

func (o Object) toString() string                      { return "mine" }
func (o *Object) valueOf() int                         { return o.__proto__ }
func await(arguments, eval, yield int) (undefined int) { undefined = arguments + eval + yield; return }

func main() {
	Math, null, class, NaN := Object{1, 2, 3, 4, 5}, 1, 2, 3
	function := await(null, class, NaN)
	fmt.Printf("%+v %s %d %d\n", Math, Math.toString(), Math.valueOf(), function)
}
