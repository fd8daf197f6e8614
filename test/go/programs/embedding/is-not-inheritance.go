package main

import "fmt"

type Animal struct{}

func (Animal) Sound() string   { return "..." }
func (a Animal) Speak() string { return "says " + a.Sound() }

type Dog struct{ Animal }

func (Dog) Sound() string { return "woof" }

func main() {
	d := Dog{}
	_, isAnimal := any(d).(Animal)
	fmt.Println(d.Sound(), d.Speak(), d.Animal.Sound(), isAnimal)
}
