package main

import (
	"fmt"
	"io"
)

func kind[T any](v T) string {
	switch any(v).(type) {
	case nil:
		return "nil"
	case int:
		return "int"
	case []T:
		return "slice of itself"
	case T:
		return "itself"
	}
	return "unknown"
}
func as[T any](v any) (T, bool) { t, ok := v.(T); return t, ok }

func main() {
	fmt.Println(kind(1), kind("s"), kind[error](nil), kind[any]([]any{}))
	fmt.Println(as[string](1))
	fmt.Println(as[error](io.EOF))
}
