package main

import (
	"fmt"
	"math"
	"sync"
	"sync/atomic"
)

func try(f func()) {
	defer func() { fmt.Println("recovered:", recover()) }()
	f()
}

func main() {
	var once sync.Once
	try(func() { once.Do(func() { panic("first") }) })
	once.Do(func() { fmt.Println("never") })
	failing := sync.OnceFunc(func() { panic("always") })
	try(failing)
	try(failing)
	pair := sync.OnceValues(func() (int, error) { return fmt.Println("computed") })
	fmt.Println(pair())
	fmt.Println(pair())
	try(new(sync.WaitGroup).Done)

	var m sync.Map
	fmt.Println(m.LoadOrStore("a", 1))
	fmt.Println(m.LoadOrStore("a", 2))
	fmt.Println(m.Swap("b", nil))
	fmt.Println(m.CompareAndSwap("a", 2, 3), m.CompareAndSwap("a", 1, 3), m.CompareAndDelete("c", nil), m.CompareAndDelete("b", nil))
	m.Range(func(k, v any) bool { fmt.Println(k, v); return true })
	fmt.Println(m.LoadAndDelete("a"))
	fmt.Println(m.Load("a"))

	pool := sync.Pool{New: func() any { return "new" }}
	fmt.Println(pool.Get(), new(sync.Pool).Get())

	var hits atomic.Int64
	var plain uint32
	var wg sync.WaitGroup
	for range 10 {
		wg.Go(func() {
			for range 100 {
				hits.Add(2)
				atomic.AddUint32(&plain, ^uint32(0))
			}
		})
	}
	wg.Wait()
	fmt.Println(hits.Load(), atomic.LoadUint32(&plain), &hits, hits.Or(1), hits.And(3), hits.Swap(math.MaxInt64), hits.Add(1))
	var ready atomic.Bool
	go ready.Store(true)
	for !ready.CompareAndSwap(true, false) {
	}
	var p atomic.Pointer[string]
	fmt.Println(p.Swap(new("x")), *p.Load(), p.CompareAndSwap(nil, nil))

	var v atomic.Value
	fmt.Println(v.Load(), v.CompareAndSwap(1, 2), v.CompareAndSwap(nil, 2), v.Swap(3))
	try(func() { v.Store(nil) })
	try(func() { v.Store("s") })
	try(func() { v.CompareAndSwap("s", 1) })
}
