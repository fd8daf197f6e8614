// Package iotest has readers and writers that behave awkwardly, for testing code that must cope with them.
package iotest

import (
	"errors"
	"io"
	"log"
)

// ErrTimeout is the error that a TimeoutReader gives.
var ErrTimeout = errors.New("timeout")

type readerFunc func(p []byte) (int, error)
type writerFunc func(p []byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error)  { return f(p) }
func (f writerFunc) Write(p []byte) (int, error) { return f(p) }

// ErrReader returns a reader whose every Read fails with err.
func ErrReader(err error) io.Reader {
	return readerFunc(func([]byte) (int, error) { return 0, err })
}

// OneByteReader returns a reader that gives r's bytes one at a time.
func OneByteReader(r io.Reader) io.Reader {
	return readerFunc(func(p []byte) (int, error) {
		if len(p) == 0 {
			return 0, nil
		}
		return r.Read(p[:1])
	})
}

// HalfReader returns a reader that asks r for only half of the bytes that are wanted.
func HalfReader(r io.Reader) io.Reader {
	return readerFunc(func(p []byte) (int, error) { return r.Read(p[:len(p)-len(p)/2]) })
}

// TimeoutReader returns a reader whose second Read fails with ErrTimeout. The others read from r.
func TimeoutReader(r io.Reader) io.Reader {
	calls := 0
	return readerFunc(func(p []byte) (int, error) {
		if calls++; calls == 2 {
			return 0, ErrTimeout
		}
		return r.Read(p)
	})
}

// DataErrReader returns a reader that gives r's final error, usually EOF, together with the last bytes.
func DataErrReader(r io.Reader) io.Reader {
	var ahead []byte
	var final error
	return readerFunc(func(p []byte) (int, error) {
		// Only by holding more than is wanted can it know that these bytes are not the last.
		for final == nil && len(ahead) <= len(p) {
			var n int
			chunk := make([]byte, 1024)
			n, final = r.Read(chunk)
			ahead = append(ahead, chunk[:n]...)
		}
		n := copy(p, ahead)
		if ahead = ahead[n:]; len(ahead) > 0 {
			return n, nil
		}
		return n, final
	})
}

// TruncateWriter returns a writer that passes the first n bytes to w, and silently drops the rest.
func TruncateWriter(w io.Writer, n int64) io.Writer {
	return writerFunc(func(p []byte) (int, error) {
		if n > 0 {
			put, err := w.Write(p[:min(int64(len(p)), n)])
			if n -= int64(put); err != nil {
				return put, err
			}
		}
		return len(p), nil
	})
}

func logged(prefix string, transfer func([]byte) (int, error)) func([]byte) (int, error) {
	return func(p []byte) (int, error) {
		n, err := transfer(p)
		if err == nil {
			log.Printf("%s %x", prefix, p[:n])
		} else {
			log.Printf("%s %x: %v", prefix, p[:n], err)
		}
		return n, err
	}
}

// NewReadLogger returns a reader that logs, in hexadecimal, all that is read from r.
func NewReadLogger(prefix string, r io.Reader) io.Reader { return readerFunc(logged(prefix, r.Read)) }

// NewWriteLogger returns a writer that logs, in hexadecimal, all that is written to w.
func NewWriteLogger(prefix string, w io.Writer) io.Writer { return writerFunc(logged(prefix, w.Write)) }
