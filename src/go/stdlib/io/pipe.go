package io

import (
	"errors"
	"internal/sched"
	"internal/waitq"
)

// ErrClosedPipe is the error for reading or writing a pipe that has been closed.
var ErrClosedPipe = errors.New("io: read/write on closed pipe")

// An offer is the part of one Write that no reader has taken yet.
type offer struct{ rest []byte }

type pipe struct {
	offered      *offer
	readerClosed error
	writerClosed error
	waiting      waitq.Queue
}

func (p *pipe) open() bool { return p.readerClosed == nil && p.writerClosed == nil }

func (p *pipe) close(end *error, cause, standard error) error {
	if cause == nil {
		cause = standard
	}
	if *end == nil {
		*end = cause
	}
	sched.Release(p)
	p.waiting.WakeAll()
	return nil
}

// failure is what an end is told once the pipe is closed: the other end's cause, unless it closed too.
func (p *pipe) failure(own, other error) error {
	sched.Acquire(p)
	if own != nil {
		return ErrClosedPipe
	}
	return other
}

// PipeReader is the reading end of a Pipe.
type PipeReader struct{ shared *pipe }

// PipeWriter is the writing end of a Pipe.
type PipeWriter struct{ shared *pipe }

// Pipe returns two joined ends without a buffer: each Write waits until reads have taken all of it.
func Pipe() (*PipeReader, *PipeWriter) {
	p := new(pipe)
	return &PipeReader{p}, &PipeWriter{p}
}

// Read waits for a Write and takes bytes from it. After the writer closes, it returns EOF or the writer's error.
func (r *PipeReader) Read(data []byte) (n int, err error) {
	p := r.shared
	for p.open() && p.offered == nil {
		p.waiting.Wait("select", p)
	}
	if !p.open() {
		return 0, p.failure(p.readerClosed, p.writerClosed)
	}
	o := p.offered
	sched.Acquire(o)
	sched.Release(o)
	n = copy(data, o.rest)
	if o.rest = o.rest[n:]; len(o.rest) == 0 {
		p.offered = nil
		p.waiting.WakeAll()
	}
	return n, nil
}

// Close closes the reading end; writes then fail with ErrClosedPipe.
func (r *PipeReader) Close() error { return r.CloseWithError(nil) }

// CloseWithError closes the reading end; writes then fail with err.
func (r *PipeReader) CloseWithError(err error) error {
	return r.shared.close(&r.shared.readerClosed, err, ErrClosedPipe)
}

// Write waits until readers have taken all of data, or the pipe is closed.
func (w *PipeWriter) Write(data []byte) (n int, err error) {
	p := w.shared
	for p.open() && p.offered != nil {
		p.waiting.Wait("sync.Mutex.Lock", p)
	}
	if !p.open() {
		return 0, p.failure(p.writerClosed, p.readerClosed)
	}
	o := &offer{data}
	sched.Release(o)
	p.offered = o
	p.waiting.WakeAll()
	for p.open() && p.offered == o {
		p.waiting.Wait("select", p)
	}
	sched.Acquire(o)
	if p.offered == o {
		err = p.failure(p.writerClosed, p.readerClosed)
	}
	return len(data) - len(o.rest), err
}

// Close closes the writing end; reads then return EOF.
func (w *PipeWriter) Close() error { return w.CloseWithError(nil) }

// CloseWithError closes the writing end; reads then return err, or EOF if err is nil.
func (w *PipeWriter) CloseWithError(err error) error {
	return w.shared.close(&w.shared.writerClosed, err, EOF)
}
