// Package log writes lines of diagnostics, by default to standard error with the date and time.
package log

import (
	"fmt"
	"internal/sched"
	"io"
	"os"
	"path"
	"strconv"
	"sync"
	"time"
)

// The flags that choose what comes before each message. Join them with |.
const (
	Ldate         = 1 << iota     // Ldate shows the date: 2009/01/23.
	Ltime                         // Ltime shows the time: 01:23:23.
	Lmicroseconds                 // Lmicroseconds shows the time to the microsecond.
	Llongfile                     // Llongfile shows the file's path and the line.
	Lshortfile                    // Lshortfile shows the file's name and the line.
	LUTC                          // LUTC shows the date and time in UTC.
	Lmsgprefix                    // Lmsgprefix moves the prefix to just before the message.
	LstdFlags     = Ldate | Ltime // LstdFlags is what the standard logger starts with.
)

// Logger writes each message as one line, with one Write. Goroutines may share it.
type Logger struct {
	writing sync.Mutex
	out     io.Writer
	prefix  string
	flags   int
}

// New returns a Logger that writes to out, and begins each line with prefix and what flag asks for.
func New(out io.Writer, prefix string, flag int) *Logger {
	return &Logger{out: out, prefix: prefix, flags: flag}
}

// SetOutput sets where l writes.
func (l *Logger) SetOutput(w io.Writer) {
	l.writing.Lock()
	l.out = w
	l.writing.Unlock()
}

// Writer returns where l writes.
func (l *Logger) Writer() io.Writer { return l.out }

// SetFlags sets what comes before each message.
func (l *Logger) SetFlags(flag int) { l.flags = flag }

// Flags returns l's flags.
func (l *Logger) Flags() int { return l.flags }

// SetPrefix sets the text that begins each line.
func (l *Logger) SetPrefix(prefix string) { l.prefix = prefix }

// Prefix returns l's prefix.
func (l *Logger) Prefix() string { return l.prefix }

func (l *Logger) heading(calldepth int) string {
	layout := ""
	if l.flags&Ldate != 0 {
		layout = "2006/01/02 "
	}
	if l.flags&Lmicroseconds != 0 {
		layout += "15:04:05.000000 "
	} else if l.flags&Ltime != 0 {
		layout += "15:04:05 "
	}
	now := time.Now()
	if l.flags&LUTC != 0 {
		now = now.UTC()
	}
	text := now.Format(layout)
	if l.flags&(Lshortfile|Llongfile) != 0 {
		site := sched.Frame{File: "???"}
		if frames := sched.Callers(); calldepth >= 1 && calldepth <= len(frames) {
			site = frames[calldepth-1]
		}
		if l.flags&Lshortfile != 0 {
			site.File = path.Base(site.File)
		}
		text += site.File + ":" + strconv.Itoa(site.Line) + ": "
	}
	if l.flags&Lmsgprefix != 0 {
		return text + l.prefix
	}
	return l.prefix + text
}

// Output logs s. Calldepth chooses the line that is named: 1 is the caller of Output, 2 its caller.
func (l *Logger) Output(calldepth int, s string) error {
	if l.out == io.Discard {
		return nil
	}
	line := l.heading(calldepth) + s
	if line == "" || line[len(line)-1] != '\n' {
		line += "\n"
	}
	l.writing.Lock()
	defer l.writing.Unlock()
	_, err := l.out.Write([]byte(line))
	return err
}

func (l *Logger) logAndExit(s string) {
	l.Output(1, s)
	os.Exit(1)
}

func (l *Logger) logAndPanic(s string) {
	l.Output(1, s)
	panic(s)
}

// Print logs what fmt.Print would print.
func (l *Logger) Print(v ...any) { l.Output(1, fmt.Sprint(v...)) }

// Printf logs what fmt.Printf would print.
func (l *Logger) Printf(format string, v ...any) { l.Output(1, fmt.Sprintf(format, v...)) }

// Println logs what fmt.Println would print.
func (l *Logger) Println(v ...any) { l.Output(1, fmt.Sprintln(v...)) }

// Fatal logs what fmt.Print would print, then exits with status 1. Deferred calls do not run.
func (l *Logger) Fatal(v ...any) { l.logAndExit(fmt.Sprint(v...)) }

// Fatalf logs what fmt.Printf would print, then exits with status 1. Deferred calls do not run.
func (l *Logger) Fatalf(format string, v ...any) { l.logAndExit(fmt.Sprintf(format, v...)) }

// Fatalln logs what fmt.Println would print, then exits with status 1. Deferred calls do not run.
func (l *Logger) Fatalln(v ...any) { l.logAndExit(fmt.Sprintln(v...)) }

// Panic logs what fmt.Print would print, then panics with that text.
func (l *Logger) Panic(v ...any) { l.logAndPanic(fmt.Sprint(v...)) }

// Panicf logs what fmt.Printf would print, then panics with that text.
func (l *Logger) Panicf(format string, v ...any) { l.logAndPanic(fmt.Sprintf(format, v...)) }

// Panicln logs what fmt.Println would print, then panics with that text.
func (l *Logger) Panicln(v ...any) { l.logAndPanic(fmt.Sprintln(v...)) }
