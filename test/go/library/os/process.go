// args: one "two words"
package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"
)

func main() {
	defer fmt.Println("Exit skips this")
	fmt.Printf("%q\n", os.Args[1:])

	os.Clearenv()
	os.Setenv("A", "1")
	os.Setenv("EMPTY", "")
	os.Setenv("B", "2")
	os.Unsetenv("B")
	fmt.Println(os.Environ())
	fmt.Println(os.LookupEnv("EMPTY"))
	fmt.Println(os.UserHomeDir())
	fmt.Println(os.Expand("$A ${A}x $Ax a$ ${} ${x $$ $1a $-b ${*} é$", func(s string) string { return "<" + s + ">" }))

	r, w, _ := os.Pipe()
	stdout := os.Stdout
	os.Stdout = w
	fmt.Println("captured")
	os.Stdout = stdout
	buf := make([]byte, 4)
	fmt.Println(r.Read(buf))
	r.SetReadDeadline(time.Now().Add(10 * time.Millisecond))
	rest, err := io.ReadAll(r)
	fmt.Printf("%q %v %v\n", rest, err, os.IsTimeout(err))
	r.SetReadDeadline(time.Time{})
	go func() {
		fmt.Fprintln(w, 42)
		w.Close()
	}()
	os.Stdin = r
	var n int
	fmt.Println(fmt.Scan(&n))
	fmt.Println(n, r.Close())

	signals := make(chan os.Signal, 1)
	signal.Notify(signals, syscall.SIGTERM, syscall.SIGUSR1)
	syscall.Kill(os.Getpid(), syscall.SIGTERM)
	fmt.Println(<-signals)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	self, _ := os.FindProcess(os.Getpid())
	self.Signal(os.Interrupt)
	<-ctx.Done()
	stop()
	fmt.Println(ctx.Err(), context.Cause(ctx))
	fmt.Fprintln(os.Stderr, "to standard error")
	os.Exit(3)
}
