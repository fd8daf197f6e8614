package slog

import (
	"runtime"
	"slices"
	"time"
)

// Attr is a key with its value.
type Attr struct {
	Key   string
	Value Value
}

// Any returns an Attr for a value of any type.
func Any(key string, value any) Attr { return Attr{key, AnyValue(value)} }

// Bool returns an Attr for a bool.
func Bool(key string, v bool) Attr { return Any(key, v) }

// Duration returns an Attr for a time.Duration.
func Duration(key string, v time.Duration) Attr { return Any(key, v) }

// Float64 returns an Attr for a float64.
func Float64(key string, v float64) Attr { return Any(key, v) }

// Int returns an Attr for an int.
func Int(key string, value int) Attr { return Any(key, int64(value)) }

// Int64 returns an Attr for an int64.
func Int64(key string, value int64) Attr { return Any(key, value) }

// Uint64 returns an Attr for a uint64.
func Uint64(key string, v uint64) Attr { return Any(key, v) }

// String returns an Attr for a string.
func String(key, value string) Attr { return Any(key, value) }

// Time returns an Attr for a time.Time.
func Time(key string, v time.Time) Attr { return Any(key, v) }

// Group gathers attributes under one key. The args are read as Logger.Log reads them.
func Group(key string, args ...any) Attr { return GroupAttrs(key, pairUp(args)...) }

// GroupAttrs gathers attributes under one key.
func GroupAttrs(key string, attrs ...Attr) Attr { return Attr{key, GroupValue(attrs...)} }

// Equal reports whether a and b have the same key and value.
func (a Attr) Equal(b Attr) bool { return a.Key == b.Key && a.Value.Equal(b.Value) }

// String returns key=value.
func (a Attr) String() string { return a.Key + "=" + a.Value.String() }

func (a Attr) isEmptyGroup() bool { return a.Value.Kind() == KindGroup && len(a.Value.Group()) == 0 }

func pairUp(args []any) []Attr {
	var attrs []Attr
	for i := 0; i < len(args); i++ {
		if attr, ok := args[i].(Attr); ok {
			attrs = append(attrs, attr)
		} else if key, ok := args[i].(string); ok && i+1 < len(args) {
			i++
			attrs = append(attrs, Any(key, args[i]))
		} else {
			attrs = append(attrs, Any("!BADKEY", args[i]))
		}
	}
	return attrs
}

// Record is one event to log. PC tells where it was logged, or is 0.
type Record struct {
	Time    time.Time
	Message string
	Level   Level
	PC      uintptr
	attrs   []Attr // has no spare capacity, so copies never write to one array
}

// NewRecord returns a Record without attributes.
func NewRecord(t time.Time, level Level, msg string, pc uintptr) Record {
	return Record{Time: t, Message: msg, Level: level, PC: pc}
}

// Clone returns a copy of r that can be extended on its own.
func (r Record) Clone() Record { return r }

// NumAttrs returns the number of attributes.
func (r Record) NumAttrs() int { return len(r.attrs) }

// Attrs calls f on each attribute until f returns false.
func (r Record) Attrs(f func(Attr) bool) { slices.Values(r.attrs)(f) }

// Add adds attributes, reading args as Logger.Log does.
func (r *Record) Add(args ...any) { r.AddAttrs(pairUp(args)...) }

// AddAttrs adds attributes, except for empty groups.
func (r *Record) AddAttrs(attrs ...Attr) {
	r.attrs = slices.Clip(append(r.attrs, GroupValue(attrs...).Group()...))
}

// Source is a place in the program.
type Source struct {
	Function string `json:"function"`
	File     string `json:"file"`
	Line     int    `json:"line"`
}

// Source returns where r was logged, or nil if that is not known.
func (r Record) Source() *Source {
	if r.PC == 0 {
		return nil
	}
	frame, _ := runtime.CallersFrames([]uintptr{r.PC}).Next()
	return &Source{frame.Function, frame.File, frame.Line}
}
