package testing

import (
	"fmt"
	"reflect"
	"slices"
)

// F is given to each Fuzz function. As under plain go test, only the inputs from Add are tried.
type F struct {
	common
	seeds  [][]any
	fuzzed bool
}

func (f *F) run(target func(*F)) {
	target(f)
	if !f.fuzzed && !f.failed {
		f.Error("returned without calling F.Fuzz, F.Fail, or F.Skip")
	}
}

func fuzzable(t reflect.Type) bool {
	switch reflect.Zero(t).Interface().(type) {
	case []byte, string, bool, float32, float64, int, int8, int16, int32, int64, uint, uint8, uint16, uint32, uint64:
		return true
	}
	return false
}

// Add adds one input, whose values must have the types of the fuzz target's parameters.
func (f *F) Add(args ...any) {
	for _, arg := range args {
		if arg == nil || !fuzzable(reflect.TypeOf(arg)) {
			panic(fmt.Sprintf("testing: unsupported type to Add %T", arg))
		}
	}
	f.seeds = append(f.seeds, args)
}

func fuzzParameters(target reflect.Value) (parameters []reflect.Type) {
	switch {
	case target.Kind() != reflect.Func:
		panic("testing: F.Fuzz must receive a function")
	case target.Type().NumIn() < 2 || target.Type().In(0) != reflect.TypeFor[*T]():
		panic("testing: fuzz target must receive at least two arguments, where the first argument is a *T")
	case target.Type().NumOut() > 0:
		panic("testing: fuzz target must not return a value")
	}
	for i := 1; i < target.Type().NumIn(); i++ {
		t := target.Type().In(i)
		if !fuzzable(t) {
			panic(fmt.Sprintf("testing: unsupported type for fuzzing %v", t))
		}
		parameters = append(parameters, t)
	}
	return parameters
}

// Fuzz calls ff, a func(*testing.T, ...), as a subtest for each input.
func (f *F) Fuzz(ff any) {
	if f.fuzzed {
		panic("testing: F.Fuzz called more than once")
	}
	if f.fuzzed = true; f.failed {
		return
	}
	target := reflect.ValueOf(ff)
	parameters := fuzzParameters(target)
	for _, seed := range f.seeds {
		types := make([]reflect.Type, len(seed))
		for i, value := range seed {
			types[i] = reflect.TypeOf(value)
		}
		if len(types) != len(parameters) {
			f.Fatalf("wrong number of values in corpus entry: %d, want %d", len(types), len(parameters))
		}
		if !slices.Equal(types, parameters) {
			f.Fatalf("mismatched types in corpus entry: %v, want %v", types, parameters)
		}
	}
	for i, seed := range f.seeds {
		t := new(T)
		arguments := []reflect.Value{reflect.ValueOf(t)}
		for _, value := range seed {
			arguments = append(arguments, reflect.ValueOf(value))
		}
		f.start(&t.common, fmt.Sprint("seed#", i), func() { target.Call(arguments) })
	}
}
