package main

import (
	"encoding/json"
	"fmt"
)

type Level int

func (l Level) MarshalText() ([]byte, error) { return []byte([]string{"low", "high"}[l]), nil }

type Base struct{ ID int }
type Alert struct {
	Base
	Level  Level
	Counts map[Level]int
	Next   *Alert `json:",omitempty"`
}

func main() {
	out, err := json.Marshal(Alert{Base{1}, 1, map[Level]int{0: 2}, &Alert{}})
	fmt.Printf("%s %v\n", out, err)
}
