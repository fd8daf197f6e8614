package main

import (
	"fmt"
	"reflect"
)

type Form struct {
	Name string `check:"required"`
	Age  int    `check:"required"`
	Note string
}

func main() {
	v := reflect.ValueOf(Form{Name: "x"})
	for i := range v.NumField() {
		f := v.Type().Field(i)
		fmt.Println(f.Name, f.Type, f.Type.Kind(), f.Tag.Get("check") == "required" && v.Field(i).IsZero())
	}
}
