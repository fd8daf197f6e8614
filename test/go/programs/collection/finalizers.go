package main

import (
	"fmt"
	"runtime"
	"sync"
	"time"
)

type resource struct {
	name  string
	next  *resource
	stats struct{ reads [4]int }
	mu    sync.Mutex
}

var (
	events = make(chan string, 16)
	saved  = make(chan *resource, 1)
)

func open(name string) *resource {
	r := &resource{name: name}
	runtime.SetFinalizer(r, func(r *resource) { events <- fmt.Sprint(r.name, r.stats.reads[0]) })
	return r
}

func collect(label string) {
	runtime.GC()
	time.Sleep(50 * time.Millisecond)
	fmt.Print(label, ":")
	for len(events) > 0 {
		fmt.Print(" ", <-events)
	}
	fmt.Println()
}

func main() {
	r := open("plain")
	collect("still needed")
	r.mu.Lock()
	r.stats.reads[0] = 7
	r.mu.Unlock()
	collect("after its last use")

	open("outer").next = open("inner")
	collect("first of a chain")
	collect("second of a chain")

	reads := &open("whole").stats.reads
	collect("through an inner array")
	reads[0]++
	collect("array dropped")

	name := &open("field").name
	collect("through a field")
	*name += "!"
	collect("field dropped")

	a, b := open("a"), open("b")
	useA, useB := func() { a.stats.reads[0]++ }, func() { b.stats.reads[0]++ }
	useA()
	collect("one closure left")
	useB()
	collect("no closure left")

	kept := open("kept")
	for i := range 2 {
		kept.stats.reads[0]++
		collect(fmt.Sprint("iteration ", i))
		open("temporary")
	}
	runtime.SetFinalizer(kept, nil)
	collect("after the loop")

	func() {
		defer runtime.KeepAlive(open("deferred"))
		collect("until the deferred call")
	}()
	collect("after it")

	phoenix := &resource{name: "phoenix"}
	address := fmt.Sprintf("%p", phoenix)
	runtime.SetFinalizer(phoenix, func(x any) { saved <- x.(*resource) })
	runtime.GC()
	risen := <-saved
	fmt.Println(risen.name, fmt.Sprintf("%p", risen) == address)
	runtime.SetFinalizer(risen, func(r *resource) { events <- r.name })
	collect("a second time")
}
