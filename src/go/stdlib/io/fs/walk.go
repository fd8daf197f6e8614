package fs

import (
	"errors"
	"path"
)

// SkipDir, returned by a WalkDirFunc, skips the directory, or the rest of the one that holds the file.
var SkipDir = errors.New("skip this directory")

// SkipAll, returned by a WalkDirFunc, ends the walk without an error.
var SkipAll = errors.New("skip everything and stop the walk")

// WalkDirFunc is called for each file and directory of a walk. If err is not nil, path could not be read.
type WalkDirFunc func(path string, d DirEntry, err error) error

// WalkDir calls fn for root and everything under it, in order of name.
func WalkDir(fsys FS, root string, fn WalkDirFunc) error {
	var visit func(name string, entry DirEntry) error
	visit = func(name string, entry DirEntry) error {
		verdict := fn(name, entry, nil)
		if !entry.IsDir() {
			return verdict
		}
		var children []DirEntry
		if verdict == nil {
			var err error
			if children, err = ReadDir(fsys, name); err != nil {
				verdict = fn(name, entry, err)
			}
		}
		for i := 0; verdict == nil && i < len(children); i++ {
			verdict = visit(path.Join(name, children[i].Name()), children[i])
		}
		if verdict == SkipDir {
			return nil
		}
		return verdict
	}

	info, verdict := Stat(fsys, root)
	if verdict == nil {
		verdict = visit(root, infoEntry{info})
	} else {
		verdict = fn(root, nil, verdict)
	}
	if verdict == SkipDir || verdict == SkipAll {
		return nil
	}
	return verdict
}

// GlobFS is a file system with its own way to match a pattern.
type GlobFS interface {
	FS
	Glob(pattern string) ([]string, error)
}

// Glob returns the names that fit pattern, as path.Match understands it. Unreadable directories are passed over.
func Glob(fsys FS, pattern string) (matches []string, err error) {
	if own, ok := fsys.(GlobFS); ok {
		return own.Glob(pattern)
	}
	if _, err := path.Match(pattern, ""); err != nil {
		return nil, err
	}
	if isLiteral(pattern) {
		if _, err := Lstat(fsys, pattern); err == nil {
			matches = append(matches, pattern)
		}
		return matches, nil
	}
	parent, last := path.Split(pattern)
	dirs := []string{"."}
	if len(parent) > 1 {
		parent = parent[:len(parent)-1]
	}
	if parent != "" {
		if dirs, err = Glob(fsys, parent); err != nil {
			return nil, err
		}
	}
	for _, dir := range dirs {
		entries, _ := ReadDir(fsys, dir)
		for _, entry := range entries {
			fits, err := path.Match(last, entry.Name())
			if err != nil {
				return matches, err
			}
			if fits {
				matches = append(matches, path.Join(dir, entry.Name()))
			}
		}
	}
	return matches, nil
}

func isLiteral(pattern string) bool {
	for _, c := range pattern {
		if c == '*' || c == '?' || c == '[' || c == '\\' {
			return false
		}
	}
	return true
}
