// Package fs defines what a read-only tree of files looks like, whether it is on a disk or in memory.
package fs

import (
	"errors"
	"time"
	"unicode/utf8"
)

// The kinds of failure that any file system can have. Test for them with errors.Is.
var (
	ErrInvalid    = errors.New("invalid argument")
	ErrPermission = errors.New("permission denied")
	ErrExist      = errors.New("file already exists")
	ErrNotExist   = errors.New("file does not exist")
	ErrClosed     = errors.New("file already closed")
)

// FS is a tree of files that can be opened by name. Names must satisfy ValidPath.
type FS interface {
	Open(name string) (File, error)
}

// File is an open file.
type File interface {
	Stat() (FileInfo, error)
	Read([]byte) (int, error)
	Close() error
}

// ReadDirFile is an open directory. ReadDir returns its next n entries, or all the rest unless n is positive.
type ReadDirFile interface {
	File
	ReadDir(n int) ([]DirEntry, error)
}

// DirEntry is one name in a directory.
type DirEntry interface {
	Name() string
	IsDir() bool
	Type() FileMode
	Info() (FileInfo, error)
}

// FileInfo describes a file, as Stat does.
type FileInfo interface {
	Name() string
	Size() int64
	Mode() FileMode
	ModTime() time.Time
	IsDir() bool
	Sys() any
}

// PathError is a failure, with the operation and the path that caused it.
type PathError struct {
	Op   string
	Path string
	Err  error
}

// Error gives the operation, the path and the cause.
func (e *PathError) Error() string { return e.Op + " " + e.Path + ": " + e.Err.Error() }

// Unwrap returns the cause.
func (e *PathError) Unwrap() error { return e.Err }

// Timeout reports whether the cause is a timeout.
func (e *PathError) Timeout() bool {
	cause, ok := e.Err.(interface{ Timeout() bool })
	return ok && cause.Timeout()
}

// ValidPath reports whether name may be given to Open: "." for the root, or names joined by
// single slashes, none of them "." or "..", with no slash at either end.
func ValidPath(name string) bool {
	start := 0
	for i := 0; i <= len(name); i++ {
		if i < len(name) && name[i] != '/' {
			continue
		}
		if part := name[start:i]; part == "" || part == "." || part == ".." {
			return name == "."
		}
		start = i + 1
	}
	return utf8.ValidString(name)
}
