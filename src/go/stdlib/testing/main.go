package testing

import (
	"flag"
	"fmt"
	"internal/sched"
	"io"
	"os"
	"slices"
	"strings"
	"time"
)

// InternalTest names a Test function for the generated main.
type InternalTest struct {
	Name string
	F    func(*T)
}

// InternalFuzzTarget names a Fuzz function for the generated main.
type InternalFuzzTarget struct {
	Name string
	Fn   func(f *F)
}

// InternalBenchmark names a Benchmark function.
type InternalBenchmark struct {
	Name string
	F    func(b *B)
}

// InternalExample names an Example function, with the output that its comment promises.
type InternalExample struct {
	Name      string
	F         func()
	Output    string
	Unordered bool
}

// M is given to TestMain, which calls Run between its setting up and its tearing down.
type M struct {
	tests    []InternalTest
	targets  []InternalFuzzTarget
	examples []InternalExample
	status   int
}

var (
	began          time.Time
	verbose, short bool
	generated      bool // main is not the program's own
)

// RunMain is called by the main function that gocoach generates for a file of tests. It does not return.
func RunMain(tests []InternalTest, fuzzTargets []InternalFuzzTarget, examples []InternalExample, testMain func(*M)) {
	Init()
	verbose, generated = true, true
	m := &M{tests: tests, targets: fuzzTargets, examples: examples}
	if testMain == nil {
		m.Run()
	} else {
		testMain(m)
	}
	os.Exit(m.status)
}

// Main runs tests and examples from an ordinary main function, and exits.
func Main(matchString func(pat, str string) (bool, error), tests []InternalTest, benchmarks []InternalBenchmark, examples []InternalExample) {
	os.Exit((&M{tests: tests, examples: examples}).Run())
}

// Run runs all the tests, and returns the status with which to exit.
func (m *M) Run() (code int) {
	if Init(); !flag.Parsed() {
		flag.Parse()
	}
	began = time.Now()
	clear(timesUsed)
	passed := runGroup(func(root *T) {
		for _, test := range m.tests {
			root.Run(test.Name, test.F)
		}
	})
	passed = runGroup(func(root *T) {
		for _, target := range m.targets {
			f := new(F)
			root.start(&f.common, target.Name, func() { f.run(target.Fn) })
		}
	}) && passed
	for _, example := range m.examples {
		passed = runExample(example) && passed
	}
	if len(m.tests)+len(m.targets)+len(m.examples) == 0 {
		fmt.Fprintln(os.Stderr, "testing: warning: no tests to run")
	}
	verdict := "PASS"
	if m.status = 0; !passed {
		verdict, m.status = "FAIL", 1
	}
	fmt.Println(verdict)
	return m.status
}

func runGroup(body func(root *T)) (passed bool) {
	root := new(T)
	root.out = os.Stdout
	root.launch(func() { body(root) })
	return !root.failed
}

func runExample(example InternalExample) (passed bool) {
	if verbose {
		fmt.Println("=== RUN   " + example.Name)
	}
	stdout, started := os.Stdout, time.Now()
	r, w, _ := os.Pipe()
	os.Stdout = w
	defer func() {
		os.Stdout = stdout
		w.Close()
		printed, _ := io.ReadAll(r)
		r.Close()
		failure := recover()
		verdict, mismatch := "FAIL", compareOutput(example, string(printed))
		if passed = failure == nil && mismatch == ""; passed {
			verdict = "PASS"
		}
		if verbose || !passed {
			fmt.Print(verdictLine(verdict, example.Name, time.Since(started)) + mismatch)
		}
		if failure != nil {
			panic(failure)
		}
	}()
	example.F()
	return
}

// compareOutput describes the difference from what was promised, if there is one.
func compareOutput(example InternalExample, printed string) string {
	got, want := strings.TrimSpace(printed), strings.TrimSpace(example.Output)
	sorted := func(text string) []string { return slices.Sorted(strings.SplitSeq(text, "\n")) }
	switch {
	case got == want || example.Unordered && slices.Equal(sorted(got), sorted(want)):
		return ""
	case example.Unordered:
		return "got:\n" + printed + "\nwant (unordered):\n" + example.Output + "\n"
	}
	return "got:\n" + got + "\nwant:\n" + want + "\n"
}

// Testing reports whether the program is a test.
func Testing() bool { return generated }

// Verbose reports whether the -v flag is set, as it is when gocoach runs a file of tests.
func Verbose() bool { return verbose }

// Short reports whether the -short flag is set.
func Short() bool { return short }

// Init defines the flags that tests take. Here -test.v and -test.short work.
func Init() {
	if flag.Lookup("test.v") != nil {
		return
	}
	flag.BoolVar(&verbose, "test.v", false, "report every test, not only those that fail")
	flag.BoolVar(&short, "test.short", false, "ask long tests to do less")
	for _, name := range []string{"run", "skip", "bench", "benchtime", "count", "timeout", "parallel"} {
		flag.Func("test."+name, "not available here", func(string) error {
			sched.Unsupported("the flag -test." + name)
			return nil
		})
	}
}

// CoverMode returns how coverage is measured. It is empty, since here it is not.
func CoverMode() string { return "" }

// Coverage returns the share of statements that have run, or 0 when, as here, that is not measured.
func Coverage() float64 { return 0 }
