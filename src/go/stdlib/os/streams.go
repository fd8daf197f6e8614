package os

import (
	"errors"
	"internal/memfs"
	"internal/sched"
	"internal/stdio"
	"internal/waitq"
	"io"
	"syscall"
	"time"
)

// The standard streams. Assigning to Stdout or Stdin redirects fmt's Print and Scan functions too.
var (
	Stdin  = standard("/dev/stdin", memfs.Stdin, memfs.Readable)
	Stdout = standard("/dev/stdout", memfs.Stdout, memfs.Writable)
	Stderr = standard("/dev/stderr", memfs.Stderr, memfs.Writable)
)

const pipeMode = ModeNamedPipe | 0o600

func standard(name string, device memfs.Device, access FileMode) *File {
	return newFile(name, &memfs.Node{Mode: pipeMode, Device: device}, access)
}

func init() {
	stdio.Write = func(text string) (int, error) { return Stdout.WriteString(text) }
	stdio.Read = func(p []byte) (int, error) { return Stdin.Read(p) }
}

// stdinMode lets a program ask whether input has been piped to it.
func stdinMode() FileMode {
	if _, given := sched.Stdin(); given {
		return pipeMode
	}
	return ModeDevice | ModeCharDevice | 0o666
}

var stdinConsumed int

func (f *File) readStream(b []byte) (n int, err error) {
	if f.pipe != nil {
		return f.readPipe(b)
	}
	input, given := sched.Stdin()
	if !given {
		sched.Report("stdin-missing")
	}
	if f.node.Device != memfs.Stdin || stdinConsumed == len(input) {
		return 0, io.EOF
	}
	n = copy(b, input[stdinConsumed:])
	stdinConsumed += n
	return n, nil
}

func (f *File) writeStream(s string) (int, error) {
	switch f.node.Device {
	case memfs.Stdout:
		sched.Write(1, s)
	case memfs.Stderr:
		sched.Write(2, s)
	case memfs.Pipe:
		if f.pipe.open&memfs.Readable == 0 {
			return 0, f.fail("write", syscall.EPIPE)
		}
		f.pipe.unread += s
		f.pipe.changed()
	default:
		return 0, f.fail("write", syscall.EBADF)
	}
	return len(s), nil
}

// A pipe's buffer has no limit. If a write could block, so could every call of fmt.Println,
// and all functions that print would have to be compiled the slow way.
type pipe struct {
	unread   string
	open     FileMode // the access of the ends that are still open
	deadline time.Time
	readers  waitq.Queue
}

// Pipe returns two joined files: what is written to w can be read from r.
func Pipe() (r *File, w *File, err error) {
	n := memfs.NewNode(pipeMode, memfs.Pipe)
	r, w = newFile("|0", n, memfs.Readable), newFile("|1", n, memfs.Writable)
	r.pipe = &pipe{open: memfs.Readable | memfs.Writable}
	w.pipe = r.pipe
	return r, w, nil
}

func (p *pipe) changed() {
	sched.Release(p)
	p.readers.WakeAll()
}

func (p *pipe) closeEnd(access FileMode) {
	p.open &^= access
	p.changed()
}

func (f *File) readPipe(b []byte) (int, error) {
	for p := f.pipe; ; p.readers.Wait("IO wait", p) {
		sched.Acquire(p)
		switch {
		case f.closed:
			return 0, f.fail("read", ErrClosed)
		case !p.deadline.IsZero() && time.Until(p.deadline) <= 0:
			return 0, f.fail("read", ErrDeadlineExceeded)
		case p.unread != "":
			n := copy(b, p.unread)
			p.unread = p.unread[n:]
			return n, nil
		case p.open&memfs.Writable == 0:
			return 0, io.EOF
		}
	}
}

// SetDeadline sets both the read and the write deadline.
func (f *File) SetDeadline(t time.Time) error { return f.SetReadDeadline(t) }

// SetReadDeadline makes reads of a pipe fail from t on. The zero Time means never.
func (f *File) SetReadDeadline(t time.Time) error {
	err := f.SetWriteDeadline(t)
	if err == nil && f.access == memfs.Readable {
		f.pipe.deadline = t
		if !t.IsZero() {
			sched.StartTimer(sched.Now()+int64(max(time.Until(t), 0)), f.pipe.readers.WakeAll)
		}
	}
	return err
}

// SetWriteDeadline limits how long a write to a pipe may wait. Here none ever waits.
func (f *File) SetWriteDeadline(t time.Time) error {
	switch {
	case f == nil:
		return ErrInvalid
	case f.closed:
		return errors.New("use of closed file")
	case f.pipe == nil:
		return ErrNoDeadline
	}
	return nil
}
