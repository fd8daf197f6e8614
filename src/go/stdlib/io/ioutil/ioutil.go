// Package ioutil holds old names for functions that now live in io and os. New code should use those.
package ioutil

import (
	"io"
	"io/fs"
	"os"
)

// Discard is the old name of io.Discard.
var Discard io.Writer = io.Discard

// NopCloser is the old name of io.NopCloser.
func NopCloser(r io.Reader) io.ReadCloser { return io.NopCloser(r) }

// ReadAll is the old name of io.ReadAll.
func ReadAll(r io.Reader) ([]byte, error) { return io.ReadAll(r) }

// ReadFile is the old name of os.ReadFile.
func ReadFile(filename string) ([]byte, error) { return os.ReadFile(filename) }

// WriteFile is the old name of os.WriteFile.
func WriteFile(filename string, data []byte, perm fs.FileMode) error {
	return os.WriteFile(filename, data, perm)
}

// TempDir is the old name of os.MkdirTemp.
func TempDir(dir, pattern string) (name string, err error) { return os.MkdirTemp(dir, pattern) }

// TempFile is the old name of os.CreateTemp.
func TempFile(dir, pattern string) (f *os.File, err error) { return os.CreateTemp(dir, pattern) }

// ReadDir describes the entries of a directory, sorted by name. os.ReadDir is its cheaper successor.
func ReadDir(dirname string) ([]fs.FileInfo, error) {
	dir, err := os.Open(dirname)
	if err != nil {
		return nil, err
	}
	defer dir.Close()
	infos, err := dir.Readdir(0)
	if err != nil {
		return nil, err
	}
	return infos, nil
}
