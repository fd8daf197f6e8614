package main

import "fmt"

type Bus struct{ handlers map[string][]func(...any) }

func (b *Bus) On(name string, f func(...any)) (off func()) {
	if b.handlers == nil {
		b.handlers = map[string][]func(...any){}
	}
	at := len(b.handlers[name])
	b.handlers[name] = append(b.handlers[name], f)
	return func() { b.handlers[name][at] = nil }
}
func (b *Bus) Emit(name string, args ...any) {
	for _, f := range b.handlers[name] {
		if f != nil {
			f(args...)
		}
	}
}

func main() {
	var bus Bus
	off := bus.On("save", func(args ...any) { fmt.Println(args...) })
	bus.On("save", func(args ...any) { fmt.Println(args) })
	bus.Emit("save", "a.txt", 3)
	off()
	bus.Emit("save")
}
