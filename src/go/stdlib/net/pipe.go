package net

import (
	"internal/sched"
	"io"
	"time"
)

type pipeAddr struct{}

func (pipeAddr) Network() string { return "pipe" }
func (pipeAddr) String() string  { return "pipe" }

type pipe struct {
	*io.PipeReader
	*io.PipeWriter
}

// Pipe returns the two ends of a connection without a buffer: a Write waits until the other end has read it all.
func Pipe() (Conn, Conn) {
	fromFirst, toSecond := io.Pipe()
	fromSecond, toFirst := io.Pipe()
	return &pipe{fromSecond, toSecond}, &pipe{fromFirst, toFirst}
}

func (p *pipe) Close() error {
	p.PipeReader.Close()
	return p.PipeWriter.Close()
}

func (*pipe) LocalAddr() Addr                      { return pipeAddr{} }
func (*pipe) RemoteAddr() Addr                     { return pipeAddr{} }
func (p *pipe) SetReadDeadline(t time.Time) error  { return p.SetDeadline(t) }
func (p *pipe) SetWriteDeadline(t time.Time) error { return p.SetDeadline(t) }

func (*pipe) SetDeadline(time.Time) error {
	sched.Unsupported("a deadline on a net.Pipe")
	return nil
}
