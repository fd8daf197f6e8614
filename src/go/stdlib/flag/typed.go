package flag

import "time"

// Bool defines a bool flag with a default value, and returns where Parse will store it.
func (f *FlagSet) Bool(name string, value bool, usage string) *bool {
	return define(f, new(bool), name, value, usage)
}

// BoolVar defines a bool flag with a default value, which Parse will store in *p.
func (f *FlagSet) BoolVar(p *bool, name string, value bool, usage string) {
	define(f, p, name, value, usage)
}

// Int defines an int flag with a default value, and returns where Parse will store it.
func (f *FlagSet) Int(name string, value int, usage string) *int {
	return define(f, new(int), name, value, usage)
}

// IntVar defines an int flag with a default value, which Parse will store in *p.
func (f *FlagSet) IntVar(p *int, name string, value int, usage string) {
	define(f, p, name, value, usage)
}

// Int64 defines an int64 flag with a default value, and returns where Parse will store it.
func (f *FlagSet) Int64(name string, value int64, usage string) *int64 {
	return define(f, new(int64), name, value, usage)
}

// Int64Var defines an int64 flag with a default value, which Parse will store in *p.
func (f *FlagSet) Int64Var(p *int64, name string, value int64, usage string) {
	define(f, p, name, value, usage)
}

// Uint defines a uint flag with a default value, and returns where Parse will store it.
func (f *FlagSet) Uint(name string, value uint, usage string) *uint {
	return define(f, new(uint), name, value, usage)
}

// UintVar defines a uint flag with a default value, which Parse will store in *p.
func (f *FlagSet) UintVar(p *uint, name string, value uint, usage string) {
	define(f, p, name, value, usage)
}

// Uint64 defines a uint64 flag with a default value, and returns where Parse will store it.
func (f *FlagSet) Uint64(name string, value uint64, usage string) *uint64 {
	return define(f, new(uint64), name, value, usage)
}

// Uint64Var defines a uint64 flag with a default value, which Parse will store in *p.
func (f *FlagSet) Uint64Var(p *uint64, name string, value uint64, usage string) {
	define(f, p, name, value, usage)
}

// Float64 defines a float64 flag with a default value, and returns where Parse will store it.
func (f *FlagSet) Float64(name string, value float64, usage string) *float64 {
	return define(f, new(float64), name, value, usage)
}

// Float64Var defines a float64 flag with a default value, which Parse will store in *p.
func (f *FlagSet) Float64Var(p *float64, name string, value float64, usage string) {
	define(f, p, name, value, usage)
}

// String defines a string flag with a default value, and returns where Parse will store it.
func (f *FlagSet) String(name string, value string, usage string) *string {
	return define(f, new(string), name, value, usage)
}

// StringVar defines a string flag with a default value, which Parse will store in *p.
func (f *FlagSet) StringVar(p *string, name string, value string, usage string) {
	define(f, p, name, value, usage)
}

// Duration defines a time.Duration flag with a default value, and returns where Parse will store it.
func (f *FlagSet) Duration(name string, value time.Duration, usage string) *time.Duration {
	return define(f, new(time.Duration), name, value, usage)
}

// DurationVar defines a time.Duration flag with a default value, which Parse will store in *p.
func (f *FlagSet) DurationVar(p *time.Duration, name string, value time.Duration, usage string) {
	define(f, p, name, value, usage)
}
