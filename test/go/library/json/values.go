package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"time"
)

type Audit struct {
	Created time.Time `json:"created,omitzero"`
	Name    string
}

type level int

func (l level) MarshalText() ([]byte, error) { return fmt.Append(nil, "L", int(l)), nil }

func (l *level) UnmarshalText(text []byte) error {
	_, err := fmt.Sscanf(string(text), "L%d", (*int)(l))
	return err
}

type user struct {
	*Audit
	Name     string   `json:"name"`
	Age      uint8    `json:"age,omitempty"`
	ID       int64    `json:"id,string"`
	Password string   `json:"-"`
	Tags     []string `json:"tags"`
	Levels   map[level]float64
	Avatar   []byte
	Friend   *user           `json:",omitempty"`
	Extra    json.RawMessage `json:"extra,omitempty"`
	nickname string
}

func main() {
	ada := user{&Audit{time.Date(2024, 2, 29, 12, 0, 0, 0, time.UTC), "audit"}, "Ada <a&b>\n\xff", 0, 1 << 60, "secret", nil,
		map[level]float64{2: 1e21, 10: 1e-7}, []byte("Go"), &user{Tags: []string{}}, json.RawMessage(`{ "a": [1, 2] }`), "countess"}
	data, err := json.MarshalIndent(ada, "", "  ")
	fmt.Println(string(data), err)
	var back user
	fmt.Println(json.Unmarshal(data, &back), back.Created, back.Name, back.ID, back.Levels, back.Avatar, len(back.Extra), back.nickname == "")

	var anything any
	fmt.Println(json.Unmarshal([]byte(`{"n": 9007199254740993, "s": "\u00e9\ud83d\ude00", "a": [true, null, {}]}`), &anything))
	fmt.Printf("%#v\n", anything)

	for _, text := range []string{`{"NAME": "any case"}`, `{"age": 300, "name": "goes on"}`, `{"Friend": {"tags": [1]}}`, `{"id": 5}`, `[]`, `{"name": 'x'}`, `{"a": 1,}`, `{"a"`, ``, `{} x`} {
		var u user
		err := json.Unmarshal([]byte(text), &u)
		fmt.Printf("%q %T %v\n", u.Name, err, err)
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			fmt.Println("at", syntax.Offset)
		}
	}
	fmt.Println(json.Unmarshal([]byte("{}"), back))

	ada.Friend = &ada
	for _, v := range []any{math.NaN(), make(chan int), map[bool]int{}, &ada} {
		fmt.Println(json.Marshal(v))
	}
}
