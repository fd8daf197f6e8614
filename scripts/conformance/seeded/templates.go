package main

import (
	"errors"
	"fmt"
	"strings"
	"text/template"
)

const trials = 20000

type person struct {
	Name   string
	Age    uint8
	Score  float64
	Tags   []string
	Marks  map[string]int
	Any    any
	Err    error
	Boss   *person
	secret int
}

func (p person) Greet(whom string) string { return p.Name + " greets " + whom }
func (p person) Fail() (int, error)       { return 0, errors.New("no luck") }
func (p *person) String() string          { return "someone" }

var functions = template.FuncMap{
	"add":   func(a, b int) int { return a + b },
	"half":  func(f float64) float64 { return f / 2 },
	"join":  func(separator string, parts ...string) string { return strings.Join(parts, separator) },
	"upper": strings.ToUpper,
}

func operand(depth int) string {
	if depth > 0 && oneIn(6) {
		return "(" + pipeline(depth-1) + ")" + pick("", "", "", ".Name")
	}
	return pick(".", ".Name", ".Name", ".Age", ".Score", ".Tags", ".Tags", ".Marks", ".Marks.a", ".Marks.none", ".Any", ".Err", ".Boss", ".Boss.Name", ".Fail",
		".secret", ".Nope", "$", "$.Name", "$x", "$x", "nil", "true", "0", "1", "2", "-1", "1.5", "2.0", "0x10", "'a'", "2i", `"a"`, `"<%v>"`, "`b`")
}

func pipeline(depth int) string {
	if oneIn(2) {
		return operand(depth)
	}
	text := pick("and", "or", "not", "len", "index", "slice", "print", "printf", "html", "js", "urlquery", "eq", "eq", "ne", "lt", "le", "gt", "ge",
		"add", "half", "join", "upper", ".Greet", "call", ".Name")
	for range pick(0, 1, 1, 2, 2, 2, 3) {
		text += " " + operand(depth)
	}
	if oneIn(4) {
		return operand(depth) + " | " + text
	}
	return text
}

func action(inside string) string {
	return pick("{{", "{{", "{{ ", "{{- ") + inside + pick("}}", "}}", " }}", " -}}")
}

func statement(depth int) string {
	switch kind := below(4 + 4*min(depth, 1)); kind {
	case 0:
		return pick(" text ", "\n", action("/* note */"), action("$x = "+pipeline(0)), action(`template "t" `+pipeline(0)), action(pick("break", "continue")))
	case 1, 2, 3:
		return action(pipeline(1))
	}
	keyword := pick("if", "with", "range")
	text := action(keyword+" "+pick("", "", "$x := ", "$i, $x := ")+pipeline(1)) + statement(depth-1) + ","
	if oneIn(3) {
		text += action("else"+pick("", "", " "+keyword+" "+pipeline(0))) + statement(depth-1)
	}
	return text + action("end")
}

func trial() string {
	source := statement(2)
	if oneIn(5) {
		source = damage(source, "{{", "}}", "(", ")", "|", `"`, "'", ".", "$", ":", "=", "\n", " ", "9", "#", "{{end}}", "{{else}}")
	}
	ada := person{"Ada", 36, 9.5, []string{"x", "y"}, map[string]int{"b": 2, "a": 1}, pick[any](nil, 3, "s"), nil, nil, 0}
	data := pick[any](ada, ada, &ada, map[string]any{"Name": "Map", "Any": nil, "Tags": []int{}}, nil)
	option := "missingkey=" + pick("default", "default", "zero", "error")
	var out strings.Builder
	t, err := template.New("main").Funcs(functions).Option(option).Parse(`{{define "t"}}[{{.}}]{{end}}{{$x := 1}}` + source)
	if err == nil {
		err = t.Execute(&out, data)
	}
	return fmt.Sprintf("%s on %T, %s => %s, %v", source, data, option, &out, err)
}
