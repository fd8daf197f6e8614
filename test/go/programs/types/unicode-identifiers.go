package main

import (
	"encoding/json"
	"fmt"
)

type Größe struct{ Δ, δ float64 }

func (g Größe) 面積() float64 { return g.Δ * g.δ }

func main() {
	π, é := 3.0, 2.0
	out, _ := json.Marshal(Größe{π, é})
	fmt.Printf("%T %v %s\n", Größe{}, Größe{π, é}.面積(), out)
}
