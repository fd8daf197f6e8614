package testing

import (
	"fmt"
	"internal/sched"
	"maps"
	"math"
	"runtime"
	"slices"
	"sync"
	"time"
)

// Go measures for a second. The virtual clock has no noise to average out, and a run must stay short.
const (
	benchTime     = 5 * time.Millisecond
	maxIterations = 100_000
)

// B is given to each Benchmark function, which repeats the code to be measured: for b.Loop() { ... }.
type B struct {
	common

	// N is how many times the code must be repeated.
	N int

	timing      bool
	since       time.Time
	measured    time.Duration
	looped      bool // Loop chose N, so one call of the function is enough
	subtotal    *BenchmarkResult
	bytes       int64
	parallelism int
	metrics     map[string]float64
}

// Benchmark measures f. Here the figures come from the virtual clock, so they say little of real speed.
func Benchmark(f func(b *B)) BenchmarkResult {
	sched.Report("virtual-benchmark")
	result := measure(f)
	measuredTimes = append(measuredTimes, result.T)
	return result
}

func measure(f func(b *B)) BenchmarkResult {
	b := &B{parallelism: 1}
	for n := 1; ; n = min(10*n, maxIterations) {
		b.N, b.ended, b.reported, b.paused = n, false, false, nil
		b.launch(func() {
			b.ResetTimer()
			b.StartTimer()
			f(b)
			b.StopTimer()
		})
		switch {
		case b.failed || b.skipped:
			return BenchmarkResult{}
		case b.subtotal != nil:
			return *b.subtotal
		case b.looped || b.enough():
			return BenchmarkResult{N: b.N, T: b.measured, Bytes: b.bytes, Extra: b.metrics}
		}
	}
}

func (b *B) enough() bool { return b.N >= maxIterations || b.Elapsed() >= benchTime }

// Loop reports whether to repeat the code once more. What comes before and after the loop is not measured.
func (b *B) Loop() bool {
	if !b.looped {
		b.looped, b.N = true, 0
		b.ResetTimer()
	}
	// Reading the clock takes time, so it is read only when N reaches a power of two.
	if b.N > 0 && b.N&(b.N-1) == 0 && b.enough() {
		b.StopTimer()
		return false
	}
	b.N++
	return true
}

// Run measures f as a part of b, and reports whether it passed.
func (b *B) Run(name string, f func(b *B)) bool {
	part := measure(f)
	if b.subtotal == nil {
		b.subtotal = &BenchmarkResult{N: 1}
	}
	b.subtotal.T += time.Duration(part.NsPerOp())
	return part.N > 0
}

// StartTimer resumes the measurement.
func (b *B) StartTimer() {
	if !b.timing {
		b.timing, b.since = true, time.Now()
	}
}

// StopTimer pauses the measurement.
func (b *B) StopTimer() { b.measured, b.timing = b.Elapsed(), false }

// ResetTimer forgets what has been measured so far.
func (b *B) ResetTimer() { b.measured, b.since, b.metrics = 0, time.Now(), map[string]float64{} }

// Elapsed returns the time that has been measured so far.
func (b *B) Elapsed() time.Duration {
	if b.timing {
		return b.measured + time.Since(b.since)
	}
	return b.measured
}

// SetBytes says how many bytes one repetition handles, so that the result can show MB/s.
func (b *B) SetBytes(n int64) { b.bytes = n }

// ReportAllocs asks go test to print allocations for this benchmark.
func (b *B) ReportAllocs() {}

// ReportMetric adds a figure of your own to the result.
func (b *B) ReportMetric(n float64, unit string) {
	if unit == "" {
		panic("metric unit must not be empty")
	}
	b.metrics[unit] = n
}

// SetParallelism makes RunParallel use p goroutines for each processor.
func (b *B) SetParallelism(p int) {
	if p > 0 {
		b.parallelism = p
	}
}

// PB shares out the repetitions among the goroutines of RunParallel.
type PB struct{ left *int }

// Next reports whether to repeat the code once more.
func (pb *PB) Next() bool {
	*pb.left--
	return *pb.left >= 0
}

// RunParallel runs body in several goroutines, which repeat the code b.N times between them.
func (b *B) RunParallel(body func(*PB)) {
	var group sync.WaitGroup
	left := b.N
	for range b.parallelism * runtime.GOMAXPROCS(0) {
		group.Go(func() { body(&PB{&left}) })
	}
	group.Wait()
}

// BenchmarkResult is what a benchmark measured.
type BenchmarkResult struct {
	N         int           // the number of repetitions
	T         time.Duration // the time that they took
	Bytes     int64         // the bytes that one of them handled
	MemAllocs uint64        // the number of allocations
	MemBytes  uint64        // the bytes allocated
	Extra     map[string]float64
}

// measuredTimes tells the results of Benchmark, whose allocations are unknown, from those that a program made up.
var measuredTimes []time.Duration

func (r BenchmarkResult) perOp(unit string, total float64) float64 {
	if given, ok := r.Extra[unit]; ok {
		return given
	}
	if r.N <= 0 {
		return 0
	}
	return total / float64(r.N)
}

func (r BenchmarkResult) memoryPerOp(unit string, total uint64) int64 {
	if _, given := r.Extra[unit]; !given && total == 0 && slices.Contains(measuredTimes, r.T) {
		sched.Unsupported("counting a benchmark's allocations")
	}
	return int64(r.perOp(unit, float64(total)))
}

// NsPerOp returns the nanoseconds that one repetition took.
func (r BenchmarkResult) NsPerOp() int64 { return int64(r.perOp("ns/op", float64(r.T))) }

// AllocsPerOp returns the allocations that one repetition made.
func (r BenchmarkResult) AllocsPerOp() int64 { return r.memoryPerOp("allocs/op", r.MemAllocs) }

// AllocedBytesPerOp returns the bytes that one repetition allocated.
func (r BenchmarkResult) AllocedBytesPerOp() int64 { return r.memoryPerOp("B/op", r.MemBytes) }

// MemString writes the allocation figures as go test does.
func (r BenchmarkResult) MemString() string {
	return fmt.Sprintf("%8d B/op\t%8d allocs/op", r.AllocedBytesPerOp(), r.AllocsPerOp())
}

// String writes the result as go test does, without the name and the allocations.
func (r BenchmarkResult) String() string {
	text := fmt.Sprintf("%8d", r.N)
	if nanos := r.perOp("ns/op", float64(r.T)); nanos != 0 {
		text += column(nanos, "ns/op")
	}
	if _, given := r.Extra["MB/s"]; given || r.Bytes > 0 && r.T > 0 && r.N > 0 {
		speed := r.Extra["MB/s"]
		if !given {
			speed = float64(r.Bytes) * float64(r.N) / 1e6 / r.T.Seconds()
		}
		text += fmt.Sprintf("\t%7.2f MB/s", speed)
	}
	for _, unit := range slices.Sorted(maps.Keys(r.Extra)) {
		if !slices.Contains([]string{"ns/op", "MB/s", "B/op", "allocs/op"}, unit) {
			text += column(r.Extra[unit], unit)
		}
	}
	return text
}

// column shows four significant digits, with the decimal points of all figures in line.
func column(figure float64, unit string) string {
	places := 0
	for bound := 999.95; figure != 0 && math.Abs(figure) < bound && places < 7; bound /= 10 {
		places++
	}
	return fmt.Sprintf("\t%*.*f %s", 10+places+min(places, 1), places, figure, unit)
}
