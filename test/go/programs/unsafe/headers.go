package main

import (
	"fmt"
	"reflect"
	"strings"
	"unsafe"
)

func data(s string) uintptr { return (*reflect.StringHeader)(unsafe.Pointer(&s)).Data }

func text(b []byte) string { return *(*string)(unsafe.Pointer(&b)) }

func raw(s string) (b []byte) {
	from, to := (*reflect.StringHeader)(unsafe.Pointer(&s)), (*reflect.SliceHeader)(unsafe.Pointer(&b))
	to.Data, to.Len, to.Cap = from.Data, from.Len, from.Len
	return b
}

func tail(s string) string { return s[1:] }

var suffix = "ing"

func main() {
	numbers := make([]int, 3, 8)
	header := (*reflect.SliceHeader)(unsafe.Pointer(&numbers))
	fmt.Println(header.Len, header.Cap, header.Data == uintptr(unsafe.Pointer(&numbers[0])))
	numbers[1] = 5
	header.Data += 8
	header.Len, header.Cap = 2, 7
	fmt.Println(numbers, cap(numbers), (*[3]int)(unsafe.Pointer(&numbers))[1:])
	end := numbers[7:7]
	fmt.Println(unsafe.SliceData(end) == unsafe.SliceData(numbers))

	word := "shar" + suffix
	same, part := word, word[2:5]
	fmt.Println(data(same) == data(word), data(part)-data(word), data(tail(tail(word)))-data(word))
	fmt.Println(data(strings.Clone(word)) == data(word), data(string([]byte(word))) == data(word))
	fmt.Println(data("sharing") == data(word), data("sharing") == data("sharing"), data(word[7:]) == data(word))
	same, part = part, same
	fmt.Println(unsafe.StringData(part) == unsafe.StringData(word), unsafe.StringData(same) == unsafe.StringData(word))
	part += ""
	same += "!"
	fmt.Println(data(part) == data(word), data(same) == data(word)+2)

	buffer := []byte("bytes")
	view := text(buffer)
	fmt.Println(view, unsafe.StringData(view) == &buffer[0], unsafe.String(&buffer[1], 3))
	fmt.Println(raw(word), cap(raw(word)), string(*(*[]byte)(unsafe.Pointer(&word))))
	upper := strings.ToUpper(word)
	fmt.Println(unsafe.Slice(unsafe.StringData(upper), 3))
	(*reflect.StringHeader)(unsafe.Pointer(&word)).Len = 4
	fmt.Println(word)
}
