package main

import (
	"fmt"
	"iter"
	"path"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
)

func count(yield func(int) bool) {
	defer fmt.Println("count ends")
	for i := 0; yield(i); i++ {
		if i == 2 {
			panic("too far")
		}
	}
}

func where() {
	pc, file, line, ok := runtime.Caller(1)
	fmt.Println(runtime.FuncForPC(pc).Name(), path.Base(file), line, ok)
	pcs := make([]uintptr, 10)
	frames := runtime.CallersFrames(pcs[:runtime.Callers(1, pcs)])
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		fmt.Println(frame.Function)
	}
	fmt.Println(strings.Contains(string(debug.Stack()), "main.where()"))
}

func main() {
	next, stop := iter.Pull(count)
	fmt.Println(next())
	fmt.Println(runtime.NumGoroutine())
	stop()
	stop()
	fmt.Println(next())

	_, stop = iter.Pull(count)
	stop()

	func() {
		defer func() { fmt.Println("recovered:", recover()) }()
		next, _ = iter.Pull(count)
		for {
			fmt.Println(next())
		}
	}()
	fmt.Println(next())

	pairs, _ := iter.Pull2(slices.All([]string{"a"}))
	fmt.Println(pairs())
	fmt.Println(pairs())

	done := make(chan bool)
	go func() {
		defer close(done)
		next, _ := iter.Pull(func(func(int) bool) { runtime.Goexit() })
		next()
		fmt.Println("never")
	}()
	<-done
	where()

	defer func() {
		_, ours := recover().(runtime.Error)
		fmt.Println(ours, runtime.GOOS, runtime.GOARCH)
	}()
	_ = any(1).(string)
}
