// Package io defines the interfaces for reading and writing streams of bytes,
// and functions that work on any such stream.
package io

import "errors"

// The places from which Seek measures an offset.
const (
	SeekStart   = 0 // SeekStart measures from the beginning.
	SeekCurrent = 1 // SeekCurrent measures from the present position.
	SeekEnd     = 2 // SeekEnd measures from the end.
)

// EOF is what Read returns when the input has ended normally. Compare with ==.
var EOF = errors.New("EOF")

// ErrUnexpectedEOF says that the input ended in the middle of something.
var ErrUnexpectedEOF = errors.New("unexpected EOF")

// ErrShortWrite says that a writer took fewer bytes than it was given, without saying why.
var ErrShortWrite = errors.New("short write")

// ErrShortBuffer says that a buffer is too small for what was asked.
var ErrShortBuffer = errors.New("short buffer")

// ErrNoProgress says that a reader keeps returning neither bytes nor an error.
var ErrNoProgress = errors.New("multiple Read calls return no data or error")

// Reader is a source of bytes. Read fills up to len(p) bytes of p and returns how many;
// use those bytes before looking at the error, which is EOF at the end.
type Reader interface {
	Read(p []byte) (n int, err error)
}

// Writer is a destination for bytes. Write takes all of p, or returns an error.
type Writer interface {
	Write(p []byte) (n int, err error)
}

// Closer is something that must be released after use.
type Closer interface {
	Close() error
}

// Seeker moves the position of the next read or write, and returns the new position.
type Seeker interface {
	Seek(offset int64, whence int) (int64, error)
}

// ReadWriter is both a Reader and a Writer.
type ReadWriter interface {
	Reader
	Writer
}

// ReadCloser is a Reader that must be closed.
type ReadCloser interface {
	Reader
	Closer
}

// WriteCloser is a Writer that must be closed.
type WriteCloser interface {
	Writer
	Closer
}

// ReadWriteCloser is a Reader and Writer that must be closed.
type ReadWriteCloser interface {
	Reader
	Writer
	Closer
}

// ReadSeeker is a Reader whose position can be moved.
type ReadSeeker interface {
	Reader
	Seeker
}

// ReadSeekCloser is a ReadSeeker that must be closed.
type ReadSeekCloser interface {
	Reader
	Seeker
	Closer
}

// WriteSeeker is a Writer whose position can be moved.
type WriteSeeker interface {
	Writer
	Seeker
}

// ReadWriteSeeker is a Reader and Writer whose position can be moved.
type ReadWriteSeeker interface {
	Reader
	Writer
	Seeker
}

// ReaderFrom can drain a Reader into itself. Copy prefers that to its own loop.
type ReaderFrom interface {
	ReadFrom(r Reader) (n int64, err error)
}

// WriterTo can pour itself into a Writer. Copy prefers that to its own loop.
type WriterTo interface {
	WriteTo(w Writer) (n int64, err error)
}

// ReaderAt reads at a given offset. It returns an error whenever it fills less than p.
type ReaderAt interface {
	ReadAt(p []byte, off int64) (n int, err error)
}

// WriterAt writes at a given offset.
type WriterAt interface {
	WriteAt(p []byte, off int64) (n int, err error)
}

// ByteReader reads one byte at a time.
type ByteReader interface {
	ReadByte() (byte, error)
}

// ByteScanner is a ByteReader that can put the last byte back.
type ByteScanner interface {
	ByteReader
	UnreadByte() error
}

// ByteWriter writes one byte at a time.
type ByteWriter interface {
	WriteByte(c byte) error
}

// RuneReader reads one UTF-8 character at a time, and says how many bytes it took.
type RuneReader interface {
	ReadRune() (r rune, size int, err error)
}

// RuneScanner is a RuneReader that can put the last character back.
type RuneScanner interface {
	RuneReader
	UnreadRune() error
}

// StringWriter writes a string without first turning it into a []byte.
type StringWriter interface {
	WriteString(s string) (n int, err error)
}
