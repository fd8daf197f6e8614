package main

import (
	"context"
	"errors"
	"fmt"
	"time"
)

type key string

type wrapper struct{ context.Context }

type foreign struct {
	context.Context
	done chan struct{}
}

func (f foreign) Done() <-chan struct{} { return f.done }

func (f foreign) Err() error {
	select {
	case <-f.done:
		return context.Canceled
	default:
		return nil
	}
}

func try(f func()) {
	defer func() { fmt.Println("recovered:", recover()) }()
	f()
}

func main() {
	base := context.WithValue(context.Background(), key("user"), "ada")
	parent, cancel := context.WithCancelCause(base)
	child, cancelChild := context.WithTimeout(wrapper{parent}, time.Hour)
	defer cancelChild()
	detached := context.WithoutCancel(parent)
	called := make(chan string)
	context.AfterFunc(child, func() { called <- "after" })
	stop := context.AfterFunc(child, func() { called <- "stopped" })
	fmt.Println(parent, detached, child.Err(), context.Cause(child), stop(), stop())
	fmt.Printf("%T %T %T %v %v\n", base, parent, child, child.Value(key("user")), child.Value("user"))

	cancel(errors.New("shutting down"))
	cancel(errors.New("too late"))
	fmt.Println(child.Err(), context.Cause(child), detached.Err(), context.Cause(detached), detached.Done() == nil, <-called)
	late, cancelLate := context.WithCancel(child)
	defer cancelLate()
	fmt.Println(late.Err(), context.Cause(late))

	short, cancelShort := context.WithTimeoutCause(base, 20*time.Millisecond, errors.New("slow"))
	defer cancelShort()
	long, cancelLong := context.WithTimeout(short, time.Hour)
	defer cancelLong()
	a, _ := short.Deadline()
	b, _ := long.Deadline()
	<-long.Done()
	fmt.Println(a == b, long.Err(), context.Cause(long), errors.Is(long.Err(), context.DeadlineExceeded))
	past, cancelPast := context.WithDeadline(base, time.Time{})
	cancelPast()
	fmt.Println(past.Err())

	own := foreign{base, make(chan struct{})}
	under, cancelUnder := context.WithCancel(own)
	defer cancelUnder()
	close(own.done)
	<-under.Done()
	fmt.Println(under.Err(), under)

	try(func() { context.WithValue(nil, 1, 1) })
	try(func() { context.WithValue(base, nil, 1) })
	try(func() { context.WithValue(base, []int{}, 1) })
}
