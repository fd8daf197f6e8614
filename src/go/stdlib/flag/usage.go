package flag

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"time"
)

func (f *FlagSet) plainUsage() {
	heading := "Usage:"
	if f.name != "" {
		heading = "Usage of " + f.name + ":"
	}
	fmt.Fprintln(f.Output(), heading)
	f.PrintDefaults()
}

// UnquoteUsage returns a name for the flag's value and its help. The name is the
// first `backquoted` word of the help, or else comes from the flag's type.
func UnquoteUsage(flag *Flag) (name string, usage string) {
	if parts := strings.SplitN(flag.Usage, "`", 3); len(parts) == 3 {
		return parts[1], strings.Join(parts, "")
	}
	if isSwitch(flag.Value) {
		return "", flag.Usage
	}
	name = "value"
	if basic, ok := flag.Value.(*basicValue); ok {
		name = strings.TrimSuffix(fmt.Sprintf("%T", basic.zero), "64")
		if basic.zero == time.Duration(0) {
			name = "duration"
		}
	}
	return name, flag.Usage
}

// shownDefault returns a flag's default as help shows it. A zero value is not shown.
func shownDefault(flag *Flag) (text string, problem string) {
	if basic, ok := flag.Value.(*basicValue); ok {
		switch {
		case flag.DefValue == fmt.Sprint(basic.zero):
			return "", ""
		case basic.zero == "":
			return " (default " + strconv.Quote(flag.DefValue) + ")", ""
		}
		return " (default " + flag.DefValue + ")", ""
	}
	t := reflect.TypeOf(flag.Value)
	zero := reflect.Zero(t)
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
		zero = reflect.New(t)
	}
	defer func() {
		if failure := recover(); failure != nil {
			problem = fmt.Sprintf("panic calling String method on zero %v for flag %s: %v\n", t, flag.Name, failure)
		}
	}()
	if zero.Interface().(Value).String() == flag.DefValue {
		return "", ""
	}
	return " (default " + flag.DefValue + ")", ""
}

// PrintDefaults lists every flag with its help and default value.
func (f *FlagSet) PrintDefaults() {
	const indent = "\n    \t"
	problems := ""
	f.VisitAll(func(flag *Flag) {
		valueName, help := UnquoteUsage(flag)
		heading := strings.TrimSuffix("  -"+flag.Name+" "+valueName, " ")
		gap := indent
		if len(heading) <= len("  -x") {
			gap = "\t"
		}
		initial, problem := shownDefault(flag)
		problems += problem
		fmt.Fprintln(f.Output(), heading+gap+strings.ReplaceAll(help, "\n", indent)+initial)
	})
	if problems != "" {
		fmt.Fprint(f.Output(), "\n"+problems)
	}
}
