// args: -test.v
package main

import (
	"fmt"
	"os"
	"testing"
)

func equal(tb testing.TB, got, want int) {
	tb.Helper()
	if got != want {
		tb.Errorf("got %d,\nwant %d\n", got, want)
	}
}

func TestTable(t *testing.T) {
	t.Log("before")
	for _, c := range []struct {
		name      string
		got, want int
	}{{"same name", 1, 1}, {"same name", 1, 2}, {"", 0, 0}, {"é\x01", 0, 0}} {
		t.Run(c.name, func(t *testing.T) { equal(t, c.got, c.want) })
	}
	fmt.Println("printed", t.Failed())
	t.Log("after")
}

func TestEnding(t *testing.T) {
	t.Run("fatal", func(t *testing.T) {
		t.Setenv("WHO", "test")
		t.Cleanup(func() { t.Log("runs last", t.Context().Err()) })
		t.Cleanup(func() { t.Log("runs first") })
		defer func() { t.Log("deferred") }()
		t.Fatal("stop")
	})
	t.Log(os.Getenv("WHO") == "")
	t.Run("skip", func(t *testing.T) { t.Skipf("not %s", "today") })
	t.Run("outer", func(outer *testing.T) {
		outer.Log(outer.Run("inner", func(t *testing.T) { t.FailNow() }), outer.Name())
	})
}

func TestParallel(t *testing.T) {
	t.Parallel()
	t.Cleanup(func() { t.Log("after the subtest") })
	t.Run("sub", func(t *testing.T) {
		t.Parallel()
		t.Attr("key", "a value")
		fmt.Fprint(t.Output(), "one\ntwo")
	})
	t.Log("before the subtest")
}

func main() {
	all := func(pattern, name string) (bool, error) { return true, nil }
	testing.Main(all, []testing.InternalTest{{"TestParallel", TestParallel}, {"TestTable", TestTable}, {"TestEnding", TestEnding}}, nil,
		[]testing.InternalExample{
			{Name: "ExampleGood", F: func() { fmt.Println("b\na") }, Output: "a\nb\n", Unordered: true},
			{Name: "ExampleBad", F: func() { fmt.Println("a") }, Output: "b\n"},
		})
}
