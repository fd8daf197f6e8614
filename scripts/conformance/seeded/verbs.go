package main

import (
	"errors"
	"fmt"
	"reflect"
	"time"
)

const trials = 40000

type (
	celsius  float32
	colour   uint8
	label    string
	blob     []byte
	inner    struct{ N colour }
	echo     struct{}
	literal  int
	faulty   struct{}
	node     struct{ name string }
	compound struct {
		inner
		Shown  colour
		hidden colour
		Any    any
		Err    error
		Next   *node
	}
)

func (c colour) String() string  { return pickName[c%3] }
func (literal) GoString() string { return "literal!" }
func (faulty) Error() string     { panic("broken") }
func (n *node) String() string   { return n.name }

func (echo) Format(f fmt.State, verb rune) { fmt.Fprint(f, "<", fmt.FormatString(f, verb), ">") }

var pickName = [...]string{"red", "grün", ""}

func scalar() any {
	n, f := anyInt(), anyFloat()
	return pick[any](nil, oneIn(2), int(n), int(n), int8(n), int16(n), anyRune(), n, uint(n), uint8(n), uint32(n), uint64(n), uintptr(n),
		f, f, f, float32(f), complex(f, anyFloat()), complex64(complex(1, f)), anyString(), anyString(), celsius(f), colour(n), label(anyString()),
		echo{}, literal(n), faulty{}, (*node)(nil), (*int)(nil), (func())(nil), (chan int)(nil), time.Duration(n))
}

// operand never holds an address, which would differ between the two runs.
func operand() any {
	if !oneIn(3) {
		return scalar()
	}
	whole := compound{inner{1}, 2, 3, scalar(), pick[error](nil, faulty{}), nil}
	return pick[any]([]byte(anyString()), blob(anyString()), [2]byte{1, 200}, []byte(nil), []int(nil), []colour{0, 1}, [0]int{},
		[]any{scalar(), scalar()}, []string{anyString(), ""}, []float64{anyFloat(), 1}, [][]byte{{65}, nil}, []rune(anyString()),
		map[string]int(nil), map[string]any{"b": scalar(), "a": 1}, map[float64]bool{2: true, -1: false}, map[inner]label{{2}: "x", {1}: "y"},
		whole, &whole, &[]int{1}, struct{}{}, errors.New(anyString()), &node{"n"},
		reflect.ValueOf(scalar()), reflect.ValueOf(whole).Field(below(6)))
}

func directive() string {
	index := func() string {
		return pick("", "", "", "", "", "", "", "", "", "", "", "[1]", "[2]", "[0]", "[x]", "[")
	}
	size := func() string { return pick("0", "1", "2", "3", "8", "12", "25") }
	style := several(3, "+", "-", "#", " ", "0") + pick("", "", size()) + pick("", "", "", ".", "."+size(), "."+size())
	if oneIn(10) {
		style = several(1, "-", "0") + index() + pick("", "*", size()) + pick("", ".", ".*", "."+index()+"*", "."+size()) + index()
	}
	return "%" + style + string(pick([]rune("vvvvvvTtbcdddoOqqxxXUeEffFggGsssw%z!é")...))
}

func trial() string {
	format, operands := directive(), []any{operand()}
	if oneIn(5) {
		format += pick("", " ", "é") + pick(directive(), "%", "%.", "%-", "")
		operands = append([]any{pick[any](below(9)-2, uint8(3), scalar())}, operands...)[:below(3)]
		for i, x := range operands {
			// A huge width would only make the output long.
			if v := reflect.ValueOf(x); v.CanInt() || v.CanUint() {
				operands[i] = reflect.ValueOf(below(20) - 4).Convert(reflect.TypeOf(int8(0))).Interface()
			}
		}
	}
	switch below(20) {
	case 0:
		operands = append(operands, operand(), operand())
		return fmt.Sprint(operands...) + "|" + fmt.Sprintln(operands...)
	case 1:
		return fmt.Sprintf("%p|%#8p", scalar(), scalar())
	case 2:
		err := fmt.Errorf(format, operands...)
		return fmt.Sprintf("Errorf %s: %T %s %T", format, err, err, errors.Unwrap(err))
	}
	return format + ": " + fmt.Sprintf(format, operands...)
}
