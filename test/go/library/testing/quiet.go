package main

import (
	"fmt"
	"os"
	"testing"
	"time"
)

func main() {
	calls, dir := 0, ""
	result := testing.Benchmark(func(b *testing.B) {
		dir = b.TempDir()
		fmt.Println(os.WriteFile(dir+"/f", nil, 0o600))
		for b.Loop() {
			calls++
		}
		b.ReportMetric(2.5, "things/op")
	})
	_, err := os.Stat(dir)
	fmt.Println(os.IsNotExist(err), result.N == calls, result.T > 0, result.Extra)
	made := testing.BenchmarkResult{N: 300, T: 7 * time.Microsecond, Bytes: 10, MemAllocs: 900, Extra: map[string]float64{"x": 0.01234}}
	fmt.Println(made, made.MemString(), made.NsPerOp())

	all := func(pattern, name string) (bool, error) { return true, nil }
	testing.Main(all, []testing.InternalTest{
		{"TestPasses", func(t *testing.T) { t.Log("not shown", testing.Verbose()) }},
		{"TestFails", func(t *testing.T) {
			t.Log("shown")
			t.Run("good", func(t *testing.T) {})
			t.Run("bad", func(t *testing.T) { t.Error("two\nlines") })
			t.Log("at the end")
		}},
	}, nil, nil)
}
