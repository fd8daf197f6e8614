package testing

import (
	"errors"
	"fmt"
	"internal/sched"
	"io"
	"strconv"
	"strings"
	"time"
)

// T is given to each Test function, which uses it to report failures and to run subtests.
type T struct{ common }

// Run runs f as a subtest called name, waits for it unless it is parallel, and reports whether it passed.
func (t *T) Run(name string, f func(t *T)) bool {
	sub := new(T)
	return t.start(&sub.common, name, func() { f(sub) })
}

// Parallel pauses the test until its parent's function has returned. It then runs alongside the other parallel tests.
func (t *T) Parallel() {
	if t.parallel {
		panic("testing: t.Parallel called multiple times")
	}
	if t.changesProcess {
		panic(processConflict)
	}
	t.parallel = true
	t.elapsed += time.Since(t.started)
	t.parent.paused = append(t.parent.paused, &t.common)
	t.announce("=== PAUSE " + t.name + "\n")
	t.yielded <- struct{}{}
	<-t.parent.resume
	t.announce("=== CONT  " + t.name + "\n")
	t.started = time.Now()
}

// Deadline returns when go test would give up on the tests.
func (t *T) Deadline() (deadline time.Time, ok bool) { return began.Add(10 * time.Minute), true }

var timesUsed = map[string]int{}

// childName makes a name printable and, by adding a number if need be, unique.
func (c *common) childName(name string) string {
	full := ""
	if c.name != "" {
		full = c.name + "/"
	}
	for _, r := range name {
		switch quoted := strconv.QuoteRune(r); {
		case strings.TrimSpace(string(r)) == "":
			full += "_"
		case strconv.IsPrint(r):
			full += string(r)
		default:
			full += quoted[1 : len(quoted)-1]
		}
	}
	for {
		unique, n := full, timesUsed[full]
		timesUsed[full]++
		if n == 0 && name != "" {
			return unique
		}
		if unique = fmt.Sprintf("%s#%02d", full, n); timesUsed[unique] == 0 {
			timesUsed[unique]++
			return unique
		}
	}
}

// start runs body as the subtest sub, in a goroutine of its own so that FailNow can end it.
func (c *common) start(sub *common, name string, body func()) bool {
	c.endLine()
	sub.name, sub.parent, sub.out, sub.callers = c.childName(name), c, c.out, sched.Callers()
	sub.announce("=== RUN   " + sub.name + "\n")
	sub.launch(body)
	if !sub.ended && !sub.parallel {
		// The subtest called FailNow on this test, or on one above it.
		sched.Goexit()
	}
	return !sub.failed
}

func (c *common) launch(body func()) {
	c.resume, c.yielded = make(chan struct{}), make(chan struct{}, 1)
	go func() {
		defer c.finish()
		defer c.cleanUp()
		defer c.awaitParallel()
		c.started = time.Now()
		body()
		c.ended = true
	}()
	<-c.yielded
}

func (c *common) awaitParallel() {
	if !c.ended {
		return
	}
	// The time for which its subtests run does not count as the test's own.
	c.elapsed += time.Since(c.started)
	close(c.resume)
	for _, sub := range c.paused {
		<-sub.yielded
	}
	c.started = time.Now()
}

func (c *common) finish() {
	failure := recover()
	if failure == nil && !c.ended {
		if c.endedFromBelow() {
			c.Errorf("test executed panic(nil) or runtime.Goexit: subtest may have called FailNow on a parent test")
		} else {
			failure = errors.New("test executed panic(nil) or runtime.Goexit")
		}
	}
	if failure != nil {
		c.Fail()
		for each := c; each != nil; each = each.parent {
			each.report()
			each.cleanUp()
		}
		panic(failure)
	}
	c.report()
	c.yielded <- struct{}{}
}

func (c *common) endedFromBelow() bool {
	for above := c.parent; above != nil && !c.parallel; above = above.parent {
		if above.ended {
			return true
		}
	}
	return false
}

func verdictLine(verdict, name string, took time.Duration) string {
	return fmt.Sprintf("--- %s: %s (%.2fs)\n", verdict, name, took.Seconds())
}

// report prints a top-level test's verdict. A subtest's waits, to be printed under its parent's.
func (c *common) report() {
	c.endLine()
	c.reported = true
	if c.parent == nil || !verbose && !c.failed {
		return
	}
	verdict := "PASS"
	if c.failed {
		verdict = "FAIL"
	} else if c.skipped {
		verdict = "SKIP"
	}
	text := verdictLine(verdict, c.name, c.elapsed+time.Since(c.started)) + c.results
	if c.parent.parent == nil {
		speaker = c.name
		io.WriteString(c.out, text)
		return
	}
	for line := range strings.Lines(text) {
		c.parent.results += "    " + line
	}
}
