package main

import "fmt"

type Engine struct{ Power int }

func (e *Engine) Tune()           { e.Power += 10 }
func (e Engine) Describe() string { return fmt.Sprint(e.Power, "hp") }

type Car struct {
	Engine
	Name string
}
type Taxi struct{ *Car }

func main() {
	t := Taxi{&Car{Engine{90}, "cab"}}
	u := t
	u.Tune()
	t.Power++
	var d interface {
		Tune()
		Describe() string
	} = t
	d.Tune()
	fmt.Println(d.Describe(), t.Car.Engine.Power, *u.Car)
}
