package filepath

import (
	"errors"
	"io/fs"
	"os"
	"path"
)

// ErrBadPattern says that a pattern is malformed.
var ErrBadPattern = errors.New("syntax error in pattern")

// SkipDir, returned during a walk, skips the directory, or the rest of the one that holds the file.
var SkipDir error = fs.SkipDir

// SkipAll, returned during a walk, ends it without an error.
var SkipAll error = fs.SkipAll

// disk lets io/fs do the work on any path that os accepts. Its Stat does not follow links, since a walk must not.
type disk struct{}

func (disk) Open(name string) (fs.File, error)          { return os.Open(name) }
func (disk) Stat(name string) (fs.FileInfo, error)      { return os.Lstat(name) }
func (disk) ReadDir(name string) ([]fs.DirEntry, error) { return os.ReadDir(name) }

// Match reports whether all of name fits a shell pattern: * is any run of characters but
// a separator, ? is one such character, [a-z] and [^a-z] are classes, and \ escapes.
func Match(pattern, name string) (matched bool, err error) {
	if matched, err = path.Match(pattern, name); err != nil {
		err = ErrBadPattern
	}
	return matched, err
}

// Glob returns the paths of the files that fit pattern, as Match understands it.
func Glob(pattern string) (matches []string, err error) {
	if matches, err = fs.Glob(disk{}, pattern); err != nil {
		err = ErrBadPattern
	}
	return matches, err
}

// WalkDir calls fn for root and everything under it, in order of name. It does not follow symbolic links.
func WalkDir(root string, fn fs.WalkDirFunc) error { return fs.WalkDir(disk{}, root, fn) }

// WalkFunc is called for each file and directory of a Walk. If err is not nil, path could not be read.
type WalkFunc func(path string, info fs.FileInfo, err error) error

// Walk is like WalkDir, but describes each file in full.
func Walk(root string, fn WalkFunc) error {
	return WalkDir(root, func(name string, entry fs.DirEntry, err error) error {
		if entry == nil {
			return fn(name, nil, err)
		}
		if err != nil {
			return SkipDir
		}
		// Unlike WalkDir, Walk tells of an unreadable directory in its only call for it.
		info, err := os.Lstat(name)
		if err == nil && info.IsDir() {
			_, err = os.ReadDir(name)
		}
		return fn(name, info, err)
	})
}
