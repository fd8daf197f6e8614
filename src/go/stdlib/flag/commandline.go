package flag

import (
	"encoding"
	"fmt"
	"os"
	"time"
)

// CommandLine is the set of flags that this package's functions use. It exits on an error.
var CommandLine *FlagSet

// Usage prints help after an error or -h. Assign to it to print your own.
var Usage = func() {
	fmt.Fprintf(CommandLine.Output(), "Usage of %s:\n", os.Args[0])
	PrintDefaults()
}

func init() {
	CommandLine = NewFlagSet(os.Args[0], ExitOnError)
	CommandLine.Usage = func() { Usage() }
}

// Parse reads the flags from os.Args. Call it after defining them and before using them.
func Parse() { CommandLine.Parse(os.Args[1:]) }

// Parsed reports whether Parse has been called.
func Parsed() bool { return CommandLine.Parsed() }

// Args returns the arguments that follow the flags.
func Args() []string { return CommandLine.Args() }

// Arg returns argument i of those that follow the flags, or "" if there is none.
func Arg(i int) string { return CommandLine.Arg(i) }

// NArg returns how many arguments follow the flags.
func NArg() int { return CommandLine.NArg() }

// NFlag returns how many flags have been set.
func NFlag() int { return CommandLine.NFlag() }

// Lookup returns the named flag, or nil.
func Lookup(name string) *Flag { return CommandLine.Lookup(name) }

// Set sets the named flag as if it had been given on the command line.
func Set(name, value string) error { return CommandLine.Set(name, value) }

// Visit calls fn for each flag that has been set, in order of name.
func Visit(fn func(*Flag)) { CommandLine.Visit(fn) }

// VisitAll calls fn for every flag, in order of name.
func VisitAll(fn func(*Flag)) { CommandLine.VisitAll(fn) }

// PrintDefaults lists every flag with its help and default value.
func PrintDefaults() { CommandLine.PrintDefaults() }

// Var defines a flag of a type of your own.
func Var(value Value, name string, usage string) { CommandLine.Var(value, name, usage) }

// Func defines a flag that calls fn with its value each time that it is given.
func Func(name, usage string, fn func(string) error) { CommandLine.Func(name, usage, fn) }

// BoolFunc is like Func, for a flag that needs no value.
func BoolFunc(name, usage string, fn func(string) error) { CommandLine.BoolFunc(name, usage, fn) }

// TextVar defines a flag that p's UnmarshalText reads, with value as its default.
func TextVar(p encoding.TextUnmarshaler, name string, value encoding.TextMarshaler, usage string) {
	CommandLine.TextVar(p, name, value, usage)
}

// Bool defines a bool flag with a default value, and returns where Parse will store it.
func Bool(name string, value bool, usage string) *bool {
	return CommandLine.Bool(name, value, usage)
}

// BoolVar defines a bool flag with a default value, which Parse will store in *p.
func BoolVar(p *bool, name string, value bool, usage string) {
	CommandLine.BoolVar(p, name, value, usage)
}

// Int defines an int flag with a default value, and returns where Parse will store it.
func Int(name string, value int, usage string) *int {
	return CommandLine.Int(name, value, usage)
}

// IntVar defines an int flag with a default value, which Parse will store in *p.
func IntVar(p *int, name string, value int, usage string) {
	CommandLine.IntVar(p, name, value, usage)
}

// Int64 defines an int64 flag with a default value, and returns where Parse will store it.
func Int64(name string, value int64, usage string) *int64 {
	return CommandLine.Int64(name, value, usage)
}

// Int64Var defines an int64 flag with a default value, which Parse will store in *p.
func Int64Var(p *int64, name string, value int64, usage string) {
	CommandLine.Int64Var(p, name, value, usage)
}

// Uint defines a uint flag with a default value, and returns where Parse will store it.
func Uint(name string, value uint, usage string) *uint {
	return CommandLine.Uint(name, value, usage)
}

// UintVar defines a uint flag with a default value, which Parse will store in *p.
func UintVar(p *uint, name string, value uint, usage string) {
	CommandLine.UintVar(p, name, value, usage)
}

// Uint64 defines a uint64 flag with a default value, and returns where Parse will store it.
func Uint64(name string, value uint64, usage string) *uint64 {
	return CommandLine.Uint64(name, value, usage)
}

// Uint64Var defines a uint64 flag with a default value, which Parse will store in *p.
func Uint64Var(p *uint64, name string, value uint64, usage string) {
	CommandLine.Uint64Var(p, name, value, usage)
}

// Float64 defines a float64 flag with a default value, and returns where Parse will store it.
func Float64(name string, value float64, usage string) *float64 {
	return CommandLine.Float64(name, value, usage)
}

// Float64Var defines a float64 flag with a default value, which Parse will store in *p.
func Float64Var(p *float64, name string, value float64, usage string) {
	CommandLine.Float64Var(p, name, value, usage)
}

// String defines a string flag with a default value, and returns where Parse will store it.
func String(name string, value string, usage string) *string {
	return CommandLine.String(name, value, usage)
}

// StringVar defines a string flag with a default value, which Parse will store in *p.
func StringVar(p *string, name string, value string, usage string) {
	CommandLine.StringVar(p, name, value, usage)
}

// Duration defines a time.Duration flag with a default value, and returns where Parse will store it.
func Duration(name string, value time.Duration, usage string) *time.Duration {
	return CommandLine.Duration(name, value, usage)
}

// DurationVar defines a time.Duration flag with a default value, which Parse will store in *p.
func DurationVar(p *time.Duration, name string, value time.Duration, usage string) {
	CommandLine.DurationVar(p, name, value, usage)
}
