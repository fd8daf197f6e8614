// Package flag reads options such as -n 3, --name=Ada and -v from the command line.
// Flags end at the first argument that is not one, or after --.
package flag

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"
)

// ErrHelp is what Parse returns for -h or -help, unless those are defined.
var ErrHelp = errors.New("flag: help requested")

// ErrorHandling says what a FlagSet does when its arguments are wrong.
type ErrorHandling int

// The ways to handle wrong arguments.
const (
	ContinueOnError ErrorHandling = iota // ContinueOnError makes Parse return the error.
	ExitOnError                          // ExitOnError exits with status 2, or 0 for -h.
	PanicOnError                         // PanicOnError panics with the error.
)

// Flag is one defined flag.
type Flag struct {
	Name     string
	Usage    string
	Value    Value
	DefValue string // the default, as text
}

// FlagSet is a group of flags, such as those of one subcommand.
type FlagSet struct {
	// Usage prints help after an error or -h.
	Usage func()

	name           string
	onError        ErrorHandling
	out            io.Writer
	defined, given map[string]*Flag
	rest           []string
	parsed         bool
}

// NewFlagSet returns an empty set. Its name appears in its help.
func NewFlagSet(name string, errorHandling ErrorHandling) *FlagSet {
	f := &FlagSet{name: name, onError: errorHandling}
	f.Usage = f.plainUsage
	return f
}

// Init sets the name and error handling of a set that was not made by NewFlagSet.
func (f *FlagSet) Init(name string, errorHandling ErrorHandling) {
	f.name, f.onError = name, errorHandling
}

// Name returns the set's name.
func (f *FlagSet) Name() string { return f.name }

// ErrorHandling returns what the set does when its arguments are wrong.
func (f *FlagSet) ErrorHandling() ErrorHandling { return f.onError }

// SetOutput sets where help and errors are written.
func (f *FlagSet) SetOutput(output io.Writer) { f.out = output }

// Output returns where help and errors are written: standard error, unless SetOutput was called.
func (f *FlagSet) Output() io.Writer {
	if f.out != nil {
		return f.out
	}
	return os.Stderr
}

// Var defines a flag of a type of your own. It panics if the name is taken.
func (f *FlagSet) Var(value Value, name string, usage string) {
	problem := ""
	switch {
	case strings.HasPrefix(name, "-"):
		problem = fmt.Sprintf("flag %q begins with -", name)
	case strings.Contains(name, "="):
		problem = fmt.Sprintf("flag %q contains =", name)
	case f.defined[name] != nil:
		problem = strings.TrimPrefix(f.name+" flag redefined: "+name, " ")
	}
	if problem != "" {
		fmt.Fprintln(f.Output(), problem)
		panic(problem)
	}
	if f.defined == nil {
		f.defined, f.given = map[string]*Flag{}, map[string]*Flag{}
	}
	f.defined[name] = &Flag{name, usage, value, value.String()}
}

// Lookup returns the named flag, or nil.
func (f *FlagSet) Lookup(name string) *Flag { return f.defined[name] }

// Set sets the named flag as if it had been given as an argument.
func (f *FlagSet) Set(name, value string) error {
	flag := f.defined[name]
	if flag == nil {
		return errors.New("no such flag -" + name)
	}
	err := flag.Value.Set(value)
	if err == nil {
		f.given[name] = flag
	}
	return err
}

func visit(flags map[string]*Flag, fn func(*Flag)) {
	for _, name := range slices.Sorted(maps.Keys(flags)) {
		fn(flags[name])
	}
}

// Visit calls fn for each flag that has been set, in order of name.
func (f *FlagSet) Visit(fn func(*Flag)) { visit(f.given, fn) }

// VisitAll calls fn for every flag, in order of name.
func (f *FlagSet) VisitAll(fn func(*Flag)) { visit(f.defined, fn) }

// NFlag returns how many flags have been set.
func (f *FlagSet) NFlag() int { return len(f.given) }

// Args returns the arguments that follow the flags.
func (f *FlagSet) Args() []string { return f.rest }

// NArg returns how many arguments follow the flags.
func (f *FlagSet) NArg() int { return len(f.rest) }

// Arg returns argument i of those that follow the flags, or "" if there is none.
func (f *FlagSet) Arg(i int) string {
	if 0 <= i && i < len(f.rest) {
		return f.rest[i]
	}
	return ""
}

// Parsed reports whether Parse has been called.
func (f *FlagSet) Parsed() bool { return f.parsed }

// Parse reads the flags from arguments, which must not include the command's name.
func (f *FlagSet) Parse(arguments []string) error {
	f.parsed, f.rest = true, arguments
	var err error
	for err == nil && len(f.Arg(0)) > 1 && f.Arg(0)[0] == '-' {
		if f.Arg(0) == "--" {
			f.shift()
			break
		}
		err = f.parseFlag()
	}
	if err == nil {
		return nil
	}
	status := 0
	if err != ErrHelp {
		status = 2
		fmt.Fprintln(f.Output(), err)
	}
	if f.Usage != nil {
		f.Usage()
	} else {
		f.plainUsage()
	}
	switch f.onError {
	case ExitOnError:
		os.Exit(status)
	case PanicOnError:
		panic(err)
	}
	return err
}

func (f *FlagSet) shift() string {
	first := f.rest[0]
	f.rest = f.rest[1:]
	return first
}

func (f *FlagSet) parseFlag() error {
	name, value, hasValue := strings.Cut(strings.TrimPrefix(f.rest[0][1:], "-"), "=")
	if name == "" || name[0] == '-' {
		return errors.New("bad flag syntax: " + f.rest[0])
	}
	f.shift()
	complaint := func() string { return fmt.Sprintf("invalid value %q for flag -%s", value, name) }
	switch flag := f.defined[name]; {
	case flag == nil && (name == "h" || name == "help"):
		return ErrHelp
	case flag == nil:
		return errors.New("flag provided but not defined: -" + name)
	case isSwitch(flag.Value) && hasValue:
		complaint = func() string { return fmt.Sprintf("invalid boolean value %q for -%s", value, name) }
	case isSwitch(flag.Value):
		value, complaint = "true", func() string { return "invalid boolean flag " + name }
	case !hasValue && len(f.rest) == 0:
		return errors.New("flag needs an argument: -" + name)
	case !hasValue:
		value = f.shift()
	}
	if err := f.Set(name, value); err != nil {
		return fmt.Errorf("%s: %v", complaint(), err)
	}
	return nil
}
