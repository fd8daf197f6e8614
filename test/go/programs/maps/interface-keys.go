package main

import "fmt"

type id int

func main() {
	m := map[any]string{1: "int", int64(1): "int64", id(1): "id", "1": "string", 1.0: "float", nil: "nil", [1]any{1}: "array", true: "bool"}
	fmt.Println(len(m), m[1], m[int64(1)], m[id(1)], m["1"], m[1.0], m[nil], m[[1]any{1}], m[[1]any{"1"}] == "", m[uint(1)] == "")
}
