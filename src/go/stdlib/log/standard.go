package log

import (
	"io"
	"os"
)

var standard = New(os.Stderr, "", LstdFlags)

// Default returns the standard logger, which this package's functions use.
func Default() *Logger { return standard }

// SetOutput sets where the standard logger writes.
func SetOutput(w io.Writer) { standard.SetOutput(w) }

// Writer returns where the standard logger writes.
func Writer() io.Writer { return standard.out }

// SetFlags sets what comes before each message. SetFlags(0) turns the date and time off.
func SetFlags(flag int) { standard.flags = flag }

// Flags returns the standard logger's flags.
func Flags() int { return standard.flags }

// SetPrefix sets the text that begins each line.
func SetPrefix(prefix string) { standard.prefix = prefix }

// Prefix returns the standard logger's prefix.
func Prefix() string { return standard.prefix }

// Output logs s. Calldepth chooses the line that is named: 1 is the caller of Output, 2 its caller.
func Output(calldepth int, s string) error { return standard.Output(calldepth, s) }

// Print logs what fmt.Print would print.
func Print(v ...any) { standard.Print(v...) }

// Printf logs what fmt.Printf would print.
func Printf(format string, v ...any) { standard.Printf(format, v...) }

// Println logs what fmt.Println would print.
func Println(v ...any) { standard.Println(v...) }

// Fatal logs what fmt.Print would print, then exits with status 1. Deferred calls do not run.
func Fatal(v ...any) { standard.Fatal(v...) }

// Fatalf logs what fmt.Printf would print, then exits with status 1. Deferred calls do not run.
func Fatalf(format string, v ...any) { standard.Fatalf(format, v...) }

// Fatalln logs what fmt.Println would print, then exits with status 1. Deferred calls do not run.
func Fatalln(v ...any) { standard.Fatalln(v...) }

// Panic logs what fmt.Print would print, then panics with that text.
func Panic(v ...any) { standard.Panic(v...) }

// Panicf logs what fmt.Printf would print, then panics with that text.
func Panicf(format string, v ...any) { standard.Panicf(format, v...) }

// Panicln logs what fmt.Println would print, then panics with that text.
func Panicln(v ...any) { standard.Panicln(v...) }
