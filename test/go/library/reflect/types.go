package main

import (
	"fmt"
	"io"
	"reflect"
	"slices"
)

type Base struct {
	ID   int `json:"id,omitempty" db:"a\"b"`
	Name string
}

type user struct {
	Active bool
	*Base
	Name   string
	scores [3]float32
}

func (user) Greet(string, ...int) error { return nil }
func (*user) Rename(name string)        {}
func (user) secret()                    {}

type pair[K comparable, V any] struct{}
type ids []int

func main() {
	t := reflect.TypeOf(user{})
	fmt.Println(t, t.Name(), t.PkgPath(), t.Kind(), t.Size(), t.Align(), t.Comparable(), t.NumMethod(), reflect.PointerTo(t).NumMethod())
	for _, f := range reflect.VisibleFields(t) {
		fmt.Println(f.Name, f.Type, f.Index, f.Offset, f.Anonymous, f.IsExported(), f.Tag.Get("json"), f.Tag.Get("db"))
	}
	for m := range reflect.PointerTo(t).Methods() {
		fmt.Println(m.Index, m.Name, m.Type, m.Type.IsVariadic(), slices.Collect(m.Type.Ins()))
	}
	fmt.Println(reflect.TypeFor[io.ReadCloser]().Method(1).Type, reflect.TypeOf(nil), reflect.TypeOf(pair[string, Base]{}).Name())

	integer, text := reflect.TypeOf(0), reflect.TypeOf("")
	fmt.Println(reflect.MapOf(text, reflect.SliceOf(integer)) == reflect.TypeOf(map[string][]int{}), reflect.ChanOf(reflect.RecvDir, reflect.ArrayOf(2, text)))
	built := reflect.StructOf([]reflect.StructField{{Name: "A", Type: integer, Tag: `k:"v"`}})
	fmt.Printf("%v %+v %v\n", built, reflect.New(built).Interface(), reflect.FuncOf([]reflect.Type{text}, []reflect.Type{integer, text}, false))

	type untagged struct {
		ID   int
		Name string
	}
	all := []reflect.Type{integer, text, reflect.TypeOf(1.5), reflect.TypeOf([]byte{}), reflect.TypeOf([]int{}), reflect.TypeOf(ids{}), reflect.TypeOf([1]int{}),
		reflect.TypeOf(Base{}), reflect.TypeOf(untagged{}), reflect.TypeOf(&Base{}), reflect.TypeOf(&untagged{}),
		reflect.TypeFor[chan int](), reflect.TypeFor[<-chan int](), reflect.TypeFor[any](), reflect.TypeFor[error]()}
	for _, from := range all {
		for _, to := range all {
			switch {
			case from.AssignableTo(to):
				fmt.Print("=")
			case from.ConvertibleTo(to):
				fmt.Print("c")
			default:
				fmt.Print(".")
			}
		}
		fmt.Println(" ", from)
	}
}
