package main

import "fmt"

func helper() any { return recover() }
func handler()    { fmt.Println("handler got", recover()) }

func main() {
	defer func() { fmt.Println("afterwards", recover()) }()
	defer handler()
	defer func() { fmt.Println("helper got", helper()) }()
	defer func() { func() { fmt.Println("nested got", recover()) }() }()
	defer recover()
	fmt.Println("calm", recover())
	panic("boom")
}
