package main

import (
	"fmt"
	"runtime"
	"weak"
)

type image struct {
	name   string
	pixels [64]byte
	self   *image
}

func main() {
	logo := &image{name: "logo"}
	logo.self = logo
	first, second, field := weak.Make(logo), weak.Make(logo), weak.Make(&logo.name)
	done := make(chan string, 2)
	runtime.AddCleanup(logo, func(name string) { done <- name }, "cleaned")
	runtime.AddCleanup(logo, func(name string) { done <- name }, "stopped").Stop()

	runtime.GC()
	fmt.Println(first == second, first.Value() == logo, *field.Value(), len(done))
	runtime.KeepAlive(logo)

	runtime.GC()
	fmt.Println(first == second, first.Value(), field.Value(), <-done, len(done))
	fmt.Println(weak.Make[int](nil) == weak.Pointer[int]{}, weak.Pointer[int]{}.Value())

	icon := &image{name: "icon"}
	handle := weak.Make(icon)
	runtime.AddCleanup(icon, func(int) { done <- "cleanup" }, 0)
	runtime.SetFinalizer(icon, func(*image) { done <- "finalizer" })
	runtime.GC()
	fmt.Println(<-done, handle.Value(), len(done))
	for len(done) == 0 {
		runtime.GC()
	}
	fmt.Println(<-done)

	own := new(image)
	for _, misuse := range []func(){
		func() { runtime.AddCleanup(own, func(*image) {}, own) },
		func() { runtime.AddCleanup(own, func(*string) {}, &own.name) },
		func() { runtime.AddCleanup(own, func(*[64]byte) {}, &own.pixels) },
		func() { runtime.AddCleanup(own, func(int) { fmt.Println(own.name) }, 0) },
	} {
		func() {
			defer func() { fmt.Println(recover()) }()
			misuse()
		}()
	}
}
