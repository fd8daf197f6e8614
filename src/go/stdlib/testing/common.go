// Package testing runs Test, Fuzz and Example functions. Here they run as under go test -v.
package testing

import (
	"context"
	"fmt"
	"internal/sched"
	"io"
	"os"
	"path"
	"strings"
	"time"
)

// TB is what T, B and F have in common. A helper that takes a TB serves all three.
type TB interface {
	ArtifactDir() string
	Attr(key, value string)
	Cleanup(func())
	Error(args ...any)
	Errorf(format string, args ...any)
	Fail()
	FailNow()
	Failed() bool
	Fatal(args ...any)
	Fatalf(format string, args ...any)
	Helper()
	Log(args ...any)
	Logf(format string, args ...any)
	Name() string
	Setenv(key, value string)
	Chdir(dir string)
	Skip(args ...any)
	SkipNow()
	Skipf(format string, args ...any)
	Skipped() bool
	TempDir() string
	Context() context.Context
	Output() io.Writer

	private()
}

// common is one node in the tree of tests.
type common struct {
	name    string
	parent  *common
	callers []sched.Frame // of the Run that started it
	out     io.Writer     // nil if nothing is reported

	failed, skipped bool
	ended           bool // its function has returned, or called FailNow or SkipNow
	reported        bool
	parallel        bool
	changesProcess  bool // it has called Setenv or Chdir

	helpers   map[string]bool
	cleanups  []func()
	ctx       context.Context
	cancel    context.CancelFunc
	unended   string // Output's last line, until its newline comes
	tempRoot  string
	tempDirs  int
	artifacts string

	started time.Time
	elapsed time.Duration
	results string        // the lines that go under its verdict
	paused  []*common     // its parallel subtests
	resume  chan struct{} // closed when those may go on
	yielded chan struct{} // receives when it pauses, and when it finishes
}

func (c *common) private() {}

// Name returns the test's name, with those of its parents before it.
func (c *common) Name() string { return c.name }

// Fail marks the test as failed, and lets it go on.
func (c *common) Fail() {
	for each := c; each != nil; each = each.parent {
		each.failed = true
	}
	if c.reported {
		panic("Fail in goroutine after " + c.name + " has completed")
	}
}

// Failed reports whether the test has failed.
func (c *common) Failed() bool { return c.failed }

// FailNow marks the test as failed and ends it. Call it only from the test's own goroutine.
func (c *common) FailNow() {
	c.Fail()
	c.ended = true
	sched.Goexit()
}

// SkipNow marks the test as skipped and ends it.
func (c *common) SkipNow() {
	c.skipped, c.ended = true, true
	sched.Goexit()
}

// Skipped reports whether the test was skipped.
func (c *common) Skipped() bool { return c.skipped }

// Log reports what fmt.Println would print, with the file and line.
func (c *common) Log(args ...any) { c.log(fmt.Sprintln(args...)) }

// Logf reports what fmt.Printf would print, with the file and line.
func (c *common) Logf(format string, args ...any) { c.log(fmt.Sprintf(format, args...)) }

// Error is Log and then Fail: the test goes on.
func (c *common) Error(args ...any) {
	c.Log(args...)
	c.Fail()
}

// Errorf is Logf and then Fail: the test goes on.
func (c *common) Errorf(format string, args ...any) {
	c.Logf(format, args...)
	c.Fail()
}

// Fatal is Log and then FailNow: the test ends.
func (c *common) Fatal(args ...any) {
	c.Log(args...)
	c.FailNow()
}

// Fatalf is Logf and then FailNow: the test ends.
func (c *common) Fatalf(format string, args ...any) {
	c.Logf(format, args...)
	c.FailNow()
}

// Skip is Log and then SkipNow.
func (c *common) Skip(args ...any) {
	c.Log(args...)
	c.SkipNow()
}

// Skipf is Logf and then SkipNow.
func (c *common) Skipf(format string, args ...any) {
	c.Logf(format, args...)
	c.SkipNow()
}

// Helper marks the calling function as a helper, so that reports name the line that called it.
func (c *common) Helper() {
	if c.helpers == nil {
		c.helpers = map[string]bool{}
	}
	if frames := sched.Callers(); len(frames) > 0 {
		c.helpers[frames[0].Function] = true
	}
}

// site returns the nearest line that is not in a helper, looking on through the calls of Run if need be.
func (c *common) site() string {
	found := sched.Frame{File: "???", Line: 1}
search:
	for frames := sched.Callers(); c != nil; frames, c = c.callers, c.parent {
		for _, found = range frames {
			if !c.helpers[found.Function] {
				break search
			}
		}
	}
	return fmt.Sprintf("%s:%d", path.Base(found.File), found.Line)
}

func (c *common) log(message string) {
	c.endLine()
	message = strings.ReplaceAll(strings.TrimSuffix(message, "\n"), "\n", "\n        ")
	c.say("    " + c.site() + ": " + message + "\n")
}

// speaker is the test that wrote last. When another writes, its name is announced first.
var speaker string

func (c *common) announce(text string) {
	if c.out != nil && verbose {
		speaker = c.name
		io.WriteString(c.out, text)
	}
}

func (c *common) say(text string) {
	if !verbose {
		c.results += text
		return
	}
	if speaker != "" && speaker != c.name {
		text = "=== NAME  " + c.name + "\n" + text
	}
	c.announce(text)
}

type outputWriter struct{ c *common }

// Output returns a writer for the test's report. Its lines are indented like Log's, but name no file.
func (c *common) Output() io.Writer { return outputWriter{c} }

func (w outputWriter) Write(p []byte) (int, error) {
	lines := strings.Split(w.c.unended+string(p), "\n")
	last := len(lines) - 1
	w.c.unended = lines[last]
	for _, line := range lines[:last] {
		w.c.say("    " + line + "\n")
	}
	return len(p), nil
}

func (c *common) endLine() {
	if c.unended != "" {
		io.WriteString(c.Output(), "\n")
	}
}

// Attr reports a key and a value for tools that read the test's output.
func (c *common) Attr(key, value string) {
	switch {
	case len(strings.Fields("."+key+".")) > 1:
		c.Errorf("disallowed whitespace in attribute key %q", key)
	case strings.ContainsAny(value, "\r\n"):
		c.Errorf("disallowed newline in attribute value %q", value)
	default:
		c.announce("=== ATTR  " + c.name + " " + key + " " + value + "\n")
	}
}

// Cleanup arranges for f to be called when the test and its subtests have finished. The last one added runs first.
func (c *common) Cleanup(f func()) { c.cleanups = append(c.cleanups, f) }

// Context returns a context that is cancelled just before the test's cleanups run.
func (c *common) Context() context.Context {
	if c.ctx == nil {
		c.ctx, c.cancel = context.WithCancel(context.Background())
	}
	return c.ctx
}

func (c *common) cleanUp() {
	last := len(c.cleanups) - 1
	if last < 0 && c.cancel == nil {
		return
	}
	c.Context()
	if c.cancel(); last >= 0 {
		f := c.cleanups[last]
		c.cleanups = c.cleanups[:last]
		// The others must run even if this one panics or calls FailNow.
		defer c.cleanUp()
		f()
	}
}

func (c *common) must(err error) {
	if err != nil {
		c.Fatal(err)
	}
}

// TempDir returns a new, empty directory, which is removed when the test has finished.
func (c *common) TempDir() string {
	if c.tempRoot == "" {
		root, err := os.MkdirTemp("", strings.NewReplacer("/", "", "*", "").Replace(c.name))
		c.must(err)
		c.tempRoot = root
		c.Cleanup(func() { os.RemoveAll(root) })
	}
	c.tempDirs++
	dir := fmt.Sprintf("%s/%03d", c.tempRoot, c.tempDirs)
	c.must(os.MkdirAll(dir, 0o777))
	return dir
}

// ArtifactDir returns the test's directory for output files. It is the same at every call.
func (c *common) ArtifactDir() string {
	if c.artifacts == "" {
		c.artifacts = c.TempDir()
	}
	return c.artifacts
}

// Setenv sets an environment variable until the test has finished. A parallel test cannot use it.
func (c *common) Setenv(key, value string) {
	c.claimProcess()
	before, wasSet := os.LookupEnv(key)
	if err := os.Setenv(key, value); err != nil {
		c.Fatalf("cannot set environment variable: %v", err)
	}
	c.Cleanup(func() {
		if wasSet {
			os.Setenv(key, before)
		} else {
			os.Unsetenv(key)
		}
	})
}

// Chdir changes the working directory until the test has finished. A parallel test cannot use it.
func (c *common) Chdir(dir string) {
	c.claimProcess()
	before, err := os.Open(".")
	c.must(err)
	c.must(os.Chdir(dir))
	c.Cleanup(func() {
		before.Chdir()
		before.Close()
	})
	now, err := os.Getwd()
	c.must(err)
	c.Setenv("PWD", now)
}

const processConflict = "testing: test using t.Setenv, t.Chdir, or cryptotest.SetGlobalRandom can not use t.Parallel"

func (c *common) claimProcess() {
	for each := c; each != nil; each = each.parent {
		if each.parallel {
			panic(processConflict)
		}
	}
	c.changesProcess = true
}
