package net

import (
	"errors"
	"internal/sched"
	"internal/waitq"
	"io"
	"os"
	"syscall"
	"time"
)

// Conn is a two-way stream of bytes.
type Conn interface {
	Read(b []byte) (n int, err error)
	Write(b []byte) (n int, err error)
	Close() error
	LocalAddr() Addr
	RemoteAddr() Addr
	SetDeadline(t time.Time) error
	SetReadDeadline(t time.Time) error
	SetWriteDeadline(t time.Time) error
}

// Error is a network error, which can say whether it is a timeout.
type Error interface {
	error
	Timeout() bool
	Temporary() bool
}

// ErrClosed is the cause of an error from using a connection or listener after Close.
var ErrClosed error = errors.New("use of closed network connection")

// OpError is a failure, with the operation and the addresses that caused it.
type OpError struct {
	Op     string
	Net    string
	Source Addr
	Addr   Addr
	Err    error
}

// Error gives the operation, the addresses and the cause.
func (e *OpError) Error() string {
	text, gap := e.Op, " "
	if e.Net != "" {
		text += " " + e.Net
	}
	for _, end := range []Addr{e.Source, e.Addr} {
		if end != nil {
			text, gap = text+gap+end.String(), "->"
		}
	}
	return text + ": " + e.Err.Error()
}

// Unwrap returns the cause.
func (e *OpError) Unwrap() error { return e.Err }

// Timeout reports whether the cause is a timeout.
func (e *OpError) Timeout() bool { return os.IsTimeout(e.Err) }

// Temporary reports whether trying again might succeed.
func (e *OpError) Temporary() bool { return e.Timeout() }

// TCPConn is one end of a connection. Its buffer has no limit, so a Write never waits.
type TCPConn struct {
	peer          *TCPConn
	address       *TCPAddr
	unread        string
	closed        bool
	doneWriting   bool
	readDeadline  time.Time
	writeDeadline time.Time
	alarm         *sched.Timer
	readers       waitq.Queue
}

func (c *TCPConn) fail(op string, err error) error {
	return &OpError{op, "tcp", c.address, c.peer.address, err}
}

func (c *TCPConn) obstacle(op string, deadline time.Time) error {
	switch {
	case c.closed:
		return c.fail(op, ErrClosed)
	case !deadline.IsZero() && time.Until(deadline) <= 0:
		return c.fail(op, os.ErrDeadlineExceeded)
	}
	return nil
}

func (c *TCPConn) wake() {
	sched.Release(c)
	c.readers.WakeAll()
}

// Read waits for bytes from the other end. It returns io.EOF once that has closed.
func (c *TCPConn) Read(b []byte) (int, error) {
	for ; ; c.readers.Wait("IO wait", c) {
		sched.Acquire(c)
		if err := c.obstacle("read", c.readDeadline); err != nil {
			return 0, err
		}
		if n := copy(b, c.unread); n > 0 || len(b) == 0 {
			c.unread = c.unread[n:]
			return n, nil
		}
		if c.peer.doneWriting {
			return 0, io.EOF
		}
	}
}

// Write sends b to the other end.
func (c *TCPConn) Write(b []byte) (int, error) {
	if err := c.obstacle("write", c.writeDeadline); err != nil {
		return 0, err
	}
	if c.doneWriting {
		return 0, c.fail("write", os.NewSyscallError("write", syscall.EPIPE))
	}
	// As over TCP, it is the write after this one that learns that the other end has gone.
	c.doneWriting = c.peer.closed
	c.peer.unread += string(b)
	c.peer.wake()
	return len(b), nil
}

// CloseWrite tells the other end that nothing more will be written, and leaves this one open for reading.
func (c *TCPConn) CloseWrite() error {
	err := c.obstacle("close", time.Time{})
	c.doneWriting = true
	c.peer.wake()
	return err
}

// Close ends the connection. A Read that is waiting fails.
func (c *TCPConn) Close() error {
	err := c.CloseWrite()
	c.SetReadDeadline(time.Time{})
	c.closed = true
	c.wake()
	return err
}

// LocalAddr returns the address of this end.
func (c *TCPConn) LocalAddr() Addr { return c.address }

// RemoteAddr returns the address of the other end.
func (c *TCPConn) RemoteAddr() Addr { return c.peer.address }

// SetDeadline sets both the read and the write deadline.
func (c *TCPConn) SetDeadline(t time.Time) error {
	c.SetReadDeadline(t)
	return c.SetWriteDeadline(t)
}

// SetReadDeadline makes reads fail from t on. The zero Time means never.
func (c *TCPConn) SetReadDeadline(t time.Time) error {
	if c.alarm != nil {
		sched.StopTimer(c.alarm)
	}
	if c.readDeadline = t; !t.IsZero() {
		c.alarm = sched.StartTimer(sched.Now()+int64(max(time.Until(t), 0)), c.readers.WakeAll)
	}
	return c.settable()
}

// SetWriteDeadline makes writes fail from t on. The zero Time means never.
func (c *TCPConn) SetWriteDeadline(t time.Time) error {
	c.writeDeadline = t
	return c.settable()
}

func (c *TCPConn) settable() error {
	if c.closed {
		return &OpError{Op: "set", Net: "tcp", Addr: c.address, Err: ErrClosed}
	}
	return nil
}
