package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"strconv"
	"strings"
	"time"
)

const trials = 20000

type (
	Base struct {
		ID   int `json:"id"`
		Name string
		Both int
	}
	extra struct {
		Note string `json:"note,omitempty"`
		Both int
	}
	Record struct {
		*Base
		extra
		Name   string  `json:"name"`
		Count  int8    `json:"count,string"`
		Text   *string `json:"text,string,omitempty"`
		Ratio  float32 `json:",omitzero"`
		Flag   bool    `json:"<flag>"`
		Skip   int     `json:"-"`
		Dash   uint    `json:"-,"`
		Any    any
		List   []Base `json:"list,omitempty"`
		Next   *Record
		Raw    json.RawMessage `json:"raw,omitempty"`
		Number json.Number
		Shout  shout
		When   time.Time `json:"when,omitzero"`
		hidden int
	}
	shout  string
	custom struct{ Seen string }
)

func (s shout) MarshalText() ([]byte, error) { return []byte(strings.ToUpper(string(s))), nil }

func (s *shout) UnmarshalText(text []byte) error {
	if len(text) == 0 {
		return errors.New("silence")
	}
	*s = shout(text) + "!"
	return nil
}

func (c *custom) MarshalJSON() ([]byte, error) { return []byte(c.Seen), nil }

func (c *custom) UnmarshalJSON(data []byte) error {
	c.Seen = string(data)
	return nil
}

func document(depth int) string {
	space := func() string { return pick("", "", "", " ", "\n\t") }
	var items []string
	switch kind := below(2 + 3*min(depth, 2)); {
	case kind < 2:
		return pick("null", "true", "false", "0", "-0", "12", "300", "-1.5e2", "1E400", "9007199254740993", strconv.FormatInt(anyInt(), 10),
			`""`, `"12"`, `"true"`, `"null"`, `"\"in\""`, `"R28="`, `"é\n\u00e9\/<"`, `"\ud83d\ude00\ud83d"`, "\"\xff\u2028\"", `"2024-02-29T10:00:00Z"`)
	case kind < 4:
		for range below(4) {
			items = append(items, space()+document(depth-1)+space())
		}
		return "[" + strings.Join(items, ",") + "]"
	}
	for range below(4) {
		key := pick("id", "ID", "name", "Name", "NAME", "Both", "note", "count", "text", "ratio", "<flag>", "-", "Any", "list", "Next", "raw",
			"Number", "Shout", "when", "hidden", "7", "-300", "", `\u212a`)
		items = append(items, space()+`"`+key+`"`+space()+":"+space()+document(below(depth)))
	}
	return "{" + strings.Join(items, ",") + space() + "}"
}

func destination() any {
	if oneIn(2) {
		return pick[any](new(Record), new(Record), new([]Record), &Record{Any: new(int), List: []Base{{1, "old", 2}}})
	}
	return pick[any](new(any), new(any), new(int), new(uint8), new(float32), new(string), new(bool), new(*int), new([]byte), new([]any), &[]int{7, 8, 9},
		&[2]int{5, 6}, new(map[string]any), &map[string]int{"old": 1}, new(map[int8]any), new(map[shout]any), new(map[bool]int), new(custom),
		new([]*custom), new(shout), new(json.Number), new(error), new(chan int), nil, 5, (*int)(nil))
}

func explain(err error) string {
	switch err := err.(type) {
	case *json.SyntaxError:
		return fmt.Sprint(err, " at ", err.Offset)
	case *json.UnmarshalTypeError:
		return fmt.Sprint(err, " at ", err.Offset)
	}
	return fmt.Sprint(err)
}

func encoded(v any) string {
	text, err := json.Marshal(v)
	return string(text) + " " + explain(err)
}

func value() any {
	text := anyString()
	return pick[any](anyFloat(), float32(anyFloat()), anyInt(), uint64(anyInt()), text, []byte(text), [2]byte{}, shout(text), json.Number(pick("", "1e3", "x")),
		map[string]any{text: nil, "m": []int(nil)}, map[int]bool{below(20): true, -3: false}, map[shout]int{"a": 1}, map[float64]int(nil), 2i,
		custom{"1"}, &custom{pick(document(2), "{")}, []custom{{"2"}}, Record{Text: &text, Ratio: float32(anyFloat()), Any: errors.New("e")})
}

// trickle gives a few bytes at a time, so that tokens are split between reads.
type trickle struct{ io.Reader }

func (t trickle) Read(p []byte) (int, error) { return t.Reader.Read(p[:min(len(p), 3)]) }

func stream(text string) string {
	decoder := json.NewDecoder(pick[io.Reader](strings.NewReader(text), trickle{strings.NewReader(text)}))
	if oneIn(3) {
		decoder.UseNumber()
		decoder.DisallowUnknownFields()
	}
	line := ""
	// The steps are drawn first, so that a difference in one case does not shift the generator for the rest.
	target, steps := destination(), several(12, "t", "t", "t", "m", "d")
	for _, step := range steps {
		switch step {
		case 't':
			token, err := decoder.Token()
			line += fmt.Sprintf("token %T %v %s", token, token, explain(err))
		case 'm':
			line += fmt.Sprint("more ", decoder.More())
		case 'd':
			line += fmt.Sprintf("decode %T %s", target, explain(decoder.Decode(target))) + encoded(target)
		}
		line += fmt.Sprint(" @", decoder.InputOffset(), "; ")
	}
	return line
}

func trial() string {
	text := pick("", "", " ") + document(3) + pick("", "", "\n")
	if oneIn(5) {
		text = damage(text, ",", ":", "]", "}", "{", `"`, `\`, "'", "e", ".", "-", "0", "\n", "\xff")
	}
	var out bytes.Buffer
	switch below(8) {
	case 0:
		v := value()
		encoder := json.NewEncoder(&out)
		encoder.SetEscapeHTML(false)
		encoder.SetIndent(pick("", ">"), pick("", "\t"))
		return fmt.Sprint(reflect.TypeOf(v), encoded(v), encoder.Encode(v), &out)
	case 1:
		json.HTMLEscape(&out, []byte(text))
		return fmt.Sprint(json.Valid([]byte(text)), explain(json.Compact(&out, []byte(text))), explain(json.Indent(&out, []byte(text), ">", "  ")), &out)
	case 2, 3:
		text += pick("", " "+document(1))
		return text + " => " + stream(text)
	}
	target := destination()
	return fmt.Sprintf("%s into %T: %s => ", text, target, explain(json.Unmarshal([]byte(text), target))) + encoded(target)
}
