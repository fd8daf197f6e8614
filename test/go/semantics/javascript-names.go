package main

import (
	"fmt"
	"reflect"
	"runtime"
)

type constructor struct {
	__proto__, _proto__, prototype, toString, é, 世界 int
}

func (this constructor) valueOf(arguments, await, yield int) (eval int) {
	let, undefined, null, Math := arguments, await, yield, this.世界
	return let + undefined + null + Math
}

type pair[T any] struct{ a, b T }

func main() {
	type local struct{}
	new := constructor{1, 2, 3, 4, 5, 6}
	fmt.Printf("%+v %d %T\n", new, new.valueOf(1, 2, 3), pair[local]{})
	fmt.Println(map[string]int{"__proto__": 1, "\x01\x02\"\\\u2028${x}`": 2})
	for _, f := range []any{main, constructor.valueOf, func() {}} {
		fmt.Println(runtime.FuncForPC(reflect.ValueOf(f).Pointer()).Name())
	}
}
