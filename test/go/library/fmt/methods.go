package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"reflect"
	"strings"
)

type colour int

func (c colour) String() string { return [...]string{"red", "green"}[c] }

type account struct{ owner string }

func (a *account) String() string { return "account of " + a.owner }

type both struct{}

func (both) Error() string    { return "Error wins" }
func (both) String() string   { return "String loses" }
func (both) GoString() string { return "both{}" }

type custom struct{}

func (custom) Format(f fmt.State, verb rune) {
	width, _ := f.Width()
	fmt.Fprintf(f, "<%s %d %t>", fmt.FormatString(f, verb), width, f.Flag('+'))
}

// shouter overrides Write while it inherits WriteString.
type shouter struct{ *bytes.Buffer }

func (s shouter) Write(p []byte) (int, error) { return s.Buffer.Write(bytes.ToUpper(p)) }

type waiter chan string

func (w waiter) String() string { return <-w }

func main() {
	fmt.Printf("%v %s %d %q %8v|\n", colour(0), colour(1), colour(1), colour(0), colour(1))
	fmt.Printf("%+v\n", struct {
		Shown  colour
		hidden colour
	}{1, 1})
	fmt.Println(account{"Ada"}, &account{"Ada"}, []*account{{"Bo"}, nil})
	fmt.Println(colour(5))
	fmt.Printf("%v %#v %+8.2x\n", both{}, both{}, custom{})
	fmt.Println(reflect.ValueOf(colour(1)), reflect.Value{}, []reflect.Value{reflect.ValueOf(1)})

	first, second := errors.New("first"), errors.New("second")
	for _, err := range []error{fmt.Errorf("no %v", first), fmt.Errorf("one %w", first), fmt.Errorf("%[2]w %[1]w", first, second)} {
		fmt.Printf("%T %v %t %t\n", err, err, errors.Is(err, first), errors.Is(err, second))
	}

	loud, builder := shouter{new(bytes.Buffer)}, new(strings.Builder)
	fmt.Fprint(loud, "quiet")
	n, err := fmt.Fprintf(builder, "%s", "é")
	fmt.Println(loud.String(), builder, n, err)

	slow := make(waiter)
	go func() { slow <- "a String method may block" }()
	fmt.Println(slow)

	os.Stdout = os.Stderr
	fmt.Println("Println follows os.Stdout")
}
