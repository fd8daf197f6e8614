package main

import (
	"fmt"
	"io"
	"time"
)

type id int

func main() {
	for _, v := range []any{nil, 1, id(2), int64(3), "s", []byte("b"), io.EOF, time.Second, func() {}, struct{}{}, new(int)} {
		switch x := v.(type) {
		case nil:
			fmt.Println("nil", x)
		case int:
			fmt.Println("int", x+1)
		case id, int64:
			fmt.Printf("either %T\n", x)
		case string, []byte:
			fmt.Printf("text %s\n", x)
		default:
			fmt.Printf("other %T\n", x)
		case error:
			fmt.Println("error", x.Error())
		case fmt.Stringer:
			fmt.Println("stringer", x.String())
		case func():
			fmt.Println("func")
		}
	}
}
