package main

import (
	"fmt"
	"io"
	"reflect"
	"strings"
	"unicode"
)

const trials = 30000

type (
	age    int8
	weight float64
	word   string
)

func (w *word) Scan(state fmt.ScanState, verb rune) error {
	token, err := state.Token(verb != 'c', unicode.IsLetter)
	width, ok := state.Width()
	*w = word(fmt.Sprint(string(token), ok && width > 2))
	return err
}

// plainReader hides ReadRune.
type plainReader struct{ io.Reader }

func trial() string {
	var targets []any
	input, format := several(1, " ", "\n"), several(1, " ", "", "")
	for range below(4) {
		target, verbs, samples := field()
		targets = append(targets, target)
		gap := pick(" ", " ", " ", " ", "  ", "\n", " \n ", "\r\n", ",", "", "\u00a0", "%", "é")
		input += pick(samples...) + gap
		format += "%" + pick("", "", "", "", "1", "3") + string(pick([]rune(verbs+verbs+"z")...)) + strings.ReplaceAll(gap, "%", "%%")
	}
	if oneIn(3) {
		input = damage(input, " ", "\n", "x", "-", "_", ".", "9", "\xff")
	}
	if oneIn(6) {
		format = damage(format, " ", "\n", "%", "x")
	}
	source := strings.NewReader(input)
	reader := pick[io.Reader](source, plainReader{source})
	var n int
	var err error
	switch below(6) {
	case 0:
		format = "Fscan"
		n, err = fmt.Fscan(reader, targets...)
	case 1:
		format = "Fscanln"
		n, err = fmt.Fscanln(reader, targets...)
	case 2:
		n, err = fmt.Sscanf(input, format, targets...)
	default:
		n, err = fmt.Fscanf(reader, format, targets...)
	}
	line := fmt.Sprintf("%s|%s| %d, %v, %d left:", format, input, n, err, source.Len())
	for _, target := range targets[:n] {
		line += fmt.Sprintf(" %T %v", target, reflect.ValueOf(target).Elem())
	}
	return line
}

func field() (target any, verbs string, samples []string) {
	switch below(7) {
	case 0, 1:
		return pick[any](new(int), new(int), new(age), new(uint16), new(uint64), new(rune)), "vvdddxXobUc",
			[]string{"0", "7", "-12", "+5", "101", "300", "0x1f", "0b11", "0o17", "017", "1_000", "U+41", "ff", "99999999999999999999"}
	case 2:
		return pick[any](new(float64), new(float32), new(weight)), "vfgeb",
			[]string{"1.5", "-2e3", ".5", "7", "NaN", "-Inf", "0x1.8p1", "3p-2", "1_0.5", "1e999", "1e"}
	case 3:
		return new(bool), "vt", []string{"true", "F", "1", "0", "tru", "FALSE", "yes"}
	case 4:
		return pick[any](new(complex128), new(complex64), new([]int), 5), "vg", []string{"(1+2i)", "1.5-3i", "(1+2i", "4"}
	}
	return pick[any](new(string), new(string), new([]byte), new(word)), "vvssqxc",
		[]string{"go", "héllo", `"a b\n"`, "`raw`", `"\z"`, "476f", "abc"}
}
